package whorl.google.session;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Who is signed in. Only the ID is certain, since an account may share no profile. */
public record Account(
        String id, @Nullable String email, @Nullable String name) {
    public String label() {
        return email != null ? email : requireNonNullElse(name, "account " + id);
    }
}
