package dev.laydown.exchange.schedulefile;

import dev.laydown.text.English;

/** A project as it is listed for the user to choose from. */
public record ProjectTitle(String id, String name, int activities, boolean baseline) {
    /** What chooses it, as after {@code --project}. */
    public String choice() {
        return id;
    }

    @Override
    public String toString() {
        return "\"" + id + "\": " + (name.equals(id) ? "" : name + ", ") + English.count(activities, "activity")
                + (baseline ? ", a baseline" : "");
    }
}
