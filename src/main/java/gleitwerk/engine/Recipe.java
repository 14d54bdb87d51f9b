package gleitwerk.engine;

import gleitwerk.diagnostic.Refusal;
import org.jspecify.annotations.Nullable;

/** How to get the figure of one name. It is found once for a kind of customer, and then followed for each of them. */
@FunctionalInterface
interface Recipe {
    Figure follow(Scope scope);

    /** A figure that is the same for every customer of the kind, so the first one's serves all. */
    final class Shared implements Recipe {
        private final Recipe work;
        private volatile @Nullable Figure figure;
        private volatile @Nullable Refusal refusal;

        Shared(Recipe work) {
            this.work = work;
        }

        @Override
        public Figure follow(Scope scope) {
            Figure known = figure;
            if (known == null) {
                known = workOut(scope);
                figure = known;
            }
            return known;
        }

        private Figure workOut(Scope scope) {
            Refusal known = refusal;
            if (known != null) {
                throw known;
            }
            try {
                return work.follow(scope);
            } catch (Refusal found) {
                refusal = found;
                throw found;
            }
        }
    }
}
