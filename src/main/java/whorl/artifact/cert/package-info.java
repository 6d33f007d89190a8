/** ASN.1, X.509 and PKCS #7, read as loosely as Android reads them and with no need to know a key's algorithm. */
@NullMarked
package whorl.artifact.cert;

import org.jspecify.annotations.NullMarked;
