package whorl.artifact.code;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import whorl.io.Plist;
import whorl.model.FoundClientId.Origin;
import whorl.model.InputException;

/** A file that may hold client IDs, and the way to read it. */
record CodeFile(AppFile file, Kind kind) {
    private static final long LARGEST = 1L << 30;
    private static final int START = 512;
    private static final int ELF = 0x464c457f;
    private static final int RAM_BUNDLE = 0xfb0bd1e5;

    /** What the file's name and folder say of it. */
    enum Kind {
        DEX(Origin.COMPILED),
        /** React Native's bundle: Hermes bytecode or JavaScript. */
        BUNDLE(Origin.JAVASCRIPT),
        DART_LIBRARY(Origin.DART),
        DART_FRAMEWORK(Origin.DART),
        DART_KERNEL(Origin.DART),
        UNITY_METADATA(Origin.COMPILED),
        /** Unity's scenes, and .NET assemblies, whose strings each follow their length. */
        SCENE_OR_ASSEMBLY(Origin.COMPILED),
        EXECUTABLE(Origin.COMPILED),
        SCRIPT(Origin.JAVASCRIPT),
        /** Read if its content is text, compiled XML, a property list or Hermes bytecode. */
        ASSET(Origin.ASSET);

        private final Origin origin;

        Kind(Origin origin) {
            this.origin = origin;
        }
    }

    /** Never fails on the file's content: what cannot be read is named in the result. */
    FileClues read(@Nullable String providerClass, AtomicLong bytesLeft) {
        FileClues clues = new FileClues(file.place(), kind.origin);
        try (FileCursor cursor = new FileCursor(file)) {
            Reader reader =
                    kind == Kind.DEX ? () -> DexReader.read(cursor, clues, providerClass) : reader(cursor, clues);
            if (reader != null) {
                if (file.size() > LARGEST || bytesLeft.addAndGet(-file.size()) < 0) {
                    throw new InputException("is past the limit of 1 GB for a file of code, or 4 GB for all of them");
                }
                reader.read();
            }
        } catch (InputException e) {
            clues.unread =
                    file.place() + (e.getMessage().startsWith("the ") ? " is damaged" : " " + e.getMessage()) + ".";
        } catch (IOException | IndexOutOfBoundsException e) {
            clues.unread = file.place() + " " + FileCursor.damaged().getMessage() + ".";
        }
        clues.finish();
        return clues;
    }

    private interface Reader {
        void read() throws IOException;
    }

    /** By the file's first bytes; none for an asset that holds no text. */
    private @Nullable Reader reader(FileCursor cursor, FileClues clues) throws IOException {
        byte[] first = cursor.bytes(0, Math.min(file.size(), START));
        ByteBuffer start = ByteBuffer.wrap(first).order(ByteOrder.LITTLE_ENDIAN);
        int magic = start.limit() < Integer.BYTES ? 0 : start.getInt(0);
        if (HermesReader.matches(start)) {
            clues.setOrigin(Origin.JAVASCRIPT);
            clues.hermes = true;
            return () -> HermesReader.read(cursor, clues);
        }
        Reader text = () -> RawReader.read(cursor, clues, FileClues.Form.TEXT);
        Reader binary = () -> RawReader.read(cursor, clues, FileClues.Form.BINARY);
        return switch (kind) {
            case UNITY_METADATA -> () -> UnityReader.read(cursor, clues);
            case DART_KERNEL -> () -> DartKernelReader.read(cursor, clues, file.place());
            case BUNDLE, SCRIPT -> {
                if (!isText(first) && magic != RAM_BUNDLE) {
                    throw new InputException("is neither JavaScript nor Hermes bytecode; it may be encrypted");
                }
                yield text;
            }
            case ASSET -> {
                if ((file.name().endsWith(".xml") && !isText(first)) || Plist.isBinary(first) || isWideText(start)) {
                    yield binary;
                }
                yield isText(first) ? text : null;
            }
            case DART_LIBRARY, DART_FRAMEWORK -> {
                if (kind == Kind.DART_LIBRARY && magic != ELF) {
                    throw new InputException("is no compiled Dart code; it may be encrypted");
                }
                yield () ->
                        RawReader.read(cursor, (match, bytes, length) -> DartStrings.add(match, bytes, length, clues));
            }
            default -> binary;
        };
    }

    /** Minified JavaScript may hold a stray control character; random bytes hold one in ten. */
    private static boolean isText(byte[] start) {
        int controls = 0;
        for (byte next : start) {
            if (next >= 0 && next < ' ' && (next < '\t' || next > '\r') && ++controls > start.length / 64) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWideText(ByteBuffer start) {
        return start.limit() >= 2 && start.getChar(0) == 0xfeff;
    }
}
