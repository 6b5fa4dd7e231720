package dev.laydown.bill;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the phrases that fit a text: those whose every word is in it, in any order and case. Letters may be part of a
 * longer word, but a number must be whole. Each word of the texts is looked into once, however many lines hold it.
 */
final class WordIndex {
    private final List<Phrase> phrases = new ArrayList<>();
    private final Map<String, Integer> parts = new HashMap<>();
    private final List<String> letters = new ArrayList<>();
    private final Map<String, BitSet> partsByToken = new HashMap<>();

    /**
     * @param parts its tokens, as indices
     * @param compounds its words of several tokens, such as 16mm or C30, whose tokens must stand together
     */
    private record Phrase(BitSet parts, List<List<Token>> compounds) {}

    WordIndex(List<String> texts) {
        texts.forEach(text -> phrases.add(phrase(Token.of(text))));
    }

    /** The same for phrases that have the same words. Empty for one that has none. */
    static String key(String phrase) {
        return words(Token.of(phrase)).stream()
                .map(Token::join)
                .distinct()
                .sorted()
                .collect(Collectors.joining("|"));
    }

    private static List<List<Token>> words(List<Token> tokens) {
        List<List<Token>> words = new ArrayList<>();
        for (Token token : tokens) {
            if (!token.joined()) {
                words.add(new ArrayList<>());
            }
            words.get(words.size() - 1).add(token);
        }
        return words;
    }

    private Phrase phrase(List<Token> tokens) {
        BitSet own = new BitSet();
        List<List<Token>> words = words(tokens);
        for (List<Token> word : words) {
            // A lone letter, as in "Type B", is in too many words to mean anything there.
            word.stream()
                    .filter(token -> word.size() == 1 || token.number())
                    .forEach(token -> own.set(parts.computeIfAbsent(token.text(), text -> {
                        if (!token.number() && (text.length() > 1 || text.charAt(0) > 'z')) {
                            letters.add(text);
                        }
                        return parts.size();
                    })));
        }
        return new Phrase(own, words.stream().filter(word -> word.size() > 1).toList());
    }

    /** The indices of the phrases that fit, from the first. A phrase with no words fits nothing. */
    IntStream fitting(String text) {
        List<Token> tokens = Token.of(text);
        BitSet held = new BitSet();
        tokens.forEach(token -> held.or(partsByToken.computeIfAbsent(token.text(), this::partsIn)));
        return IntStream.range(0, phrases.size()).filter(k -> fits(phrases.get(k), held, tokens));
    }

    private BitSet partsIn(String token) {
        BitSet found = new BitSet();
        Stream.concat(Stream.of(token), letters.stream().filter(token::contains))
                .map(parts::get)
                .filter(Objects::nonNull)
                .forEach(found::set);
        return found;
    }

    private static boolean fits(Phrase phrase, BitSet held, List<Token> tokens) {
        for (int part = phrase.parts().nextSetBit(0);
                part >= 0;
                part = phrase.parts().nextSetBit(part + 1)) {
            if (!held.get(part)) {
                return false;
            }
        }
        return !(phrase.parts().isEmpty() && phrase.compounds().isEmpty())
                && phrase.compounds().stream()
                        .allMatch(word -> IntStream.rangeClosed(0, tokens.size() - word.size())
                                .anyMatch(from -> standsAt(word, tokens.subList(from, from + word.size()))));
    }

    /** D16 is in HD16 and D 16, but not in "solid 16". */
    private static boolean standsAt(List<Token> word, List<Token> tokens) {
        return IntStream.range(0, word.size()).allMatch(k -> {
            String wanted = word.get(k).text();
            String found = tokens.get(k).text();
            return found.equals(wanted)
                    || (!word.get(k).number()
                            && (k == 0
                                    ? found.endsWith(wanted) && tokens.get(1).joined()
                                    : k == word.size() - 1 && found.startsWith(wanted)));
        });
    }
}
