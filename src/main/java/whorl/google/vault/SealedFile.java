package whorl.google.vault;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import whorl.io.FileAccess;
import whorl.model.InputException;

/** A secret under AES-256-GCM, keyed by PBKDF2. The file holds a format mark, a salt, a nonce, then the sealed text. */
record SealedFile(Path file) {
    private static final byte[] MARK = "WHORL1".getBytes(UTF_8);
    private static final int SALT = 16;
    private static final int NONCE = 12;
    private static final int TAG = 16;
    private static final int HEADER = MARK.length + SALT + NONCE;
    private static final int ROUNDS = 600_000;
    private static final int LARGEST = 1 << 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    void write(String secret, char[] passphrase) {
        byte[] header = new byte[HEADER];
        RANDOM.nextBytes(header);
        System.arraycopy(MARK, 0, header, 0, MARK.length);
        try {
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, header, passphrase).doFinal(secret.getBytes(UTF_8));
            FileAccess.writePrivate(
                    file,
                    ByteBuffer.allocate(HEADER + sealed.length)
                            .put(header)
                            .put(sealed)
                            .array());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    String read(char[] passphrase) {
        byte[] bytes = FileAccess.read(file, LARGEST);
        if (bytes.length < HEADER + TAG || !Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length)) {
            throw new InputException(file + ": the file is damaged. Sign out to discard it, then sign in again");
        }
        try {
            return new String(
                    cipher(Cipher.DECRYPT_MODE, bytes, passphrase).doFinal(bytes, HEADER, bytes.length - HEADER),
                    UTF_8);
        } catch (AEADBadTagException e) {
            throw new InputException(
                    file + ": the passphrase is wrong, or the file was altered. Try again, or sign out to discard it",
                    e);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Cipher cipher(int mode, byte[] header, char[] passphrase) throws GeneralSecurityException {
        PBEKeySpec spec =
                new PBEKeySpec(passphrase, Arrays.copyOfRange(header, MARK.length, MARK.length + SALT), ROUNDS, 256);
        byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                .generateSecret(spec)
                .getEncoded();
        spec.clearPassword();
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG * 8, header, MARK.length + SALT, NONCE));
        return cipher;
    }
}
