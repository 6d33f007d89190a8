package whorl.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Keys that can be told from their certificate alone. */
public final class KnownKeys {
    private static final Map<String, String> PUBLIC = Map.of(
            "61ED377E85D386A8DFEE6B864BD85B0BFAA5AF81", "the Android source tree's testkey",
            "27196E386B875E76ADF700E7EA84E4C6EEE33DFA", "the Android source tree's platform key",
            "5B368CFF2DA2686996BC95EAC190EAA4F5630FE5", "the Android source tree's shared key",
            "B79DF4A82E90B57EA76525AB7037AB238A42F5D3", "the Android source tree's media key",
            "5E8F16062EA3CD2C4A0D547876BAA6F38CABF625", "the debug key of the React Native and Expo templates");

    private KnownKeys() {}

    /** The name of a key whose private half is published. */
    public static Optional<String> publicKey(Fingerprint sha1) {
        return Optional.ofNullable(PUBLIC.get(sha1.hex()));
    }

    /** Whether the subject is the one that the Android tools give every debug key. */
    public static boolean isDebug(String subject) {
        return Arrays.stream(subject.split(",")).anyMatch(part -> part.strip().equalsIgnoreCase("CN=Android Debug"));
    }
}
