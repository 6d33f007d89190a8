package whorl.google.session;

import org.jspecify.annotations.Nullable;

/** Who is signed in. Only the ID is certain, since an account may share no profile. */
public record Account(
        String id, @Nullable String email, @Nullable String name) {
    public String label() {
        return email != null ? email : name != null ? name : "account " + id;
    }
}
