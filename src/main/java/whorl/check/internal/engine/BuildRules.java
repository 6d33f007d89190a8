package whorl.check.internal.engine;

import java.util.List;
import whorl.check.internal.clients.AudienceRefused;
import whorl.check.internal.clients.BrandLabelDiffers;
import whorl.check.internal.clients.ConfigFiles;
import whorl.check.internal.clients.CredentialProviderMissing;
import whorl.check.internal.clients.FirebaseProjectDiffers;
import whorl.check.internal.clients.GamesAppId;
import whorl.check.internal.clients.IosClient;
import whorl.check.internal.clients.LibrarySwitches;
import whorl.check.internal.clients.RedirectScheme;
import whorl.check.internal.clients.ServerClientUnused;
import whorl.check.internal.clients.SiteClient;
import whorl.check.internal.clients.UnreadCode;
import whorl.check.internal.clients.UrlSchemes;
import whorl.check.internal.clients.WebClient;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.keys.ApiKeyRestricted;
import whorl.check.internal.keys.CertificateExpiring;
import whorl.check.internal.keys.DebugKey;
import whorl.check.internal.keys.Debuggable;
import whorl.check.internal.keys.FingerprintNotRegistered;
import whorl.check.internal.keys.KeyRetired;
import whorl.check.internal.keys.OauthClientMissing;
import whorl.check.internal.keys.OtherProviders;
import whorl.check.internal.keys.PackageNotRegistered;
import whorl.check.internal.keys.PlayKeyIsSigner;
import whorl.check.internal.keys.PlayKeyUnknown;
import whorl.check.internal.keys.PublicTestKey;
import whorl.check.internal.keys.Sha256NotRegistered;
import whorl.check.internal.keys.SignatureInvalid;
import whorl.check.internal.keys.SigningKeyUnknown;
import whorl.check.internal.keys.UploadKeyMismatch;
import whorl.check.internal.online.GoogleAnswers;

/** The rules of a release check. */
final class BuildRules {
    /** In the order of the chain, so that the first finding is the first thing to fix. */
    static final List<BuildRule> ALL = List.of(
            new ConfigFiles(),
            new SignatureInvalid(),
            new Debuggable(),
            new CredentialProviderMissing(),
            new LibrarySwitches(),
            new DebugKey(),
            new PublicTestKey(),
            new KeyRetired(),
            new CertificateExpiring(),
            new UploadKeyMismatch(),
            new PlayKeyUnknown(),
            new PlayKeyIsSigner(),
            new PackageNotRegistered(),
            new FingerprintNotRegistered(),
            new OauthClientMissing(),
            new ApiKeyRestricted(),
            new GoogleAnswers(),
            new Sha256NotRegistered(),
            new OtherProviders(),
            new IosClient(),
            new UrlSchemes(),
            new WebClient(),
            new SiteClient(),
            new AudienceRefused(),
            new ServerClientUnused(),
            new UnreadCode(),
            new RedirectScheme(),
            new GamesAppId(),
            new FirebaseProjectDiffers(),
            new BrandLabelDiffers(),
            new SigningKeyUnknown());

    private BuildRules() {}
}
