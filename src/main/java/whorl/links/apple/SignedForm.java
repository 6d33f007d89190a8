package whorl.links.apple;

import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSTypedData;
import whorl.model.Bytes;
import whorl.model.InputException;

/** The form that iOS 8 needed: the JSON inside CMS SignedData. Later systems ignore the signature, and so does this. */
final class SignedForm {
    private SignedForm() {}

    /** The JSON inside, or the file itself if it is not signed. */
    static Bytes unwrap(Bytes file) {
        byte[] bytes = file.toArray();
        // A DER sequence with a long or open length; no text starts so.
        if (bytes.length < 2 || bytes[0] != 0x30 || bytes[1] >= 0) {
            return file;
        }
        CMSTypedData content;
        try {
            content = new CMSSignedData(bytes).getSignedContent();
        } catch (CMSException | RuntimeException | StackOverflowError e) {
            throw new InputException("the file looks signed, but its CMS wrapping is damaged", e);
        }
        if (content != null && content.getContent() instanceof byte[] json) {
            return new Bytes(json);
        }
        throw new InputException("the file is a signature without the JSON that it signs");
    }
}
