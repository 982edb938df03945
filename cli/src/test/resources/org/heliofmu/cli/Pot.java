import java.util.function.DoubleUnaryOperator;
import org.heliofmu.model.*;

/** A lag with a fault of each kind to choose from. Tests find their lines by the comments. */
public final class Pot extends Model {
    private static final double GAIN = 2;
    private static final double[] SCRATCH = new double[1];
    private static final DoubleUnaryOperator WAVE = Math::sin;

    private static final class Lid extends Component {
        final Parameter leak = parameter("leak", Unit.ONE, 1, "At 0 the steam never comes to rest");
        final State steam = state("steam", Unit.ONE, 1, "Under the lid");

        @Override
        protected void equations() {
            steam.rate(1 - leak.value() * steam.value());
        }
    }

    private final Input heat = input("heat", Unit.ONE, 1, "Of the flame").range(0, 100);
    private final Parameter fault = parameter("fault", Unit.ONE, 0, "1 throws at once, 2 later; 3 recurses");
    private final Text label = parameter("label", "tea", "What is in it");
    private final State level = state("level", Unit.ONE, 0, "The lag").output();
    private final Output curve = output("curve", Unit.ONE, "Of Math's functions");
    private final Text plate = mode("plate", "", "The label").output();
    private final Flag high = warning("high", "100% over #1");
    private final Event rises = event("The lag passes 50");

    public Pot() {
        add("lid", new Lid());
    }

    @Override
    public Experiment experiment() {
        return new Experiment(10, 0.1, 1e-6);
    }

    @Override
    protected void equations() {
        if (fault.value() == 1 || (fault.value() == 2 && time() > 5)) {
            throw new IllegalStateException("boiled dry"); // thrown
        }
        SCRATCH[0] = GAIN * heat.value() + (fault.value() == 3 ? deeper(0) : 0);
        double x = 1.5 + WAVE.applyAsDouble(time());
        curve.set(Math.exp(x) * Math.pow(x, 0.3) + Math.log(x) * StrictMath.cos(x) + Math.log10(x));
        level.rate(SCRATCH[0] - level.value());
        rises.indicator(level.value() - 50);
    }

    private static int deeper(int depth) {
        return deeper(depth + 1) + 1; // endless
    }

    @Override
    protected void update() {
        high.set(rises.isPositive());
        plate.set(label.value() + "!");
    }
}
