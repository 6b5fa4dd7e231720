package dev.laydown.app.desktop;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes files that are dropped or pasted. */
final class DropHandler extends TransferHandler {
    private final transient Consumer<List<Path>> dropped;

    DropHandler(Consumer<List<Path>> dropped) {
        this.dropped = dropped;
    }

    /** Always as a copy: after a move, the file manager would delete the original. */
    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
                && (!support.isDrop() || (support.getSourceDropActions() & COPY) != 0);
        if (files && support.isDrop()) {
            support.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> files = canImport(support)
                    ? (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
                    : List.of();
            dropped.accept(files.stream().map(file -> ((File) file).toPath()).toList());
            return !files.isEmpty();
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
