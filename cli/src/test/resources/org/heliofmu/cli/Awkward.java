import java.util.List;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Count;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Event;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.model.Text;
import org.heliofmu.model.Unit;

/** A lag of 1 s towards a sum in which each setting shows, under names and words that a host could trip over. */
public final class Awkward extends Model {
    public enum Law {
        CONSTANT,
        MAX,
        END
    }

    private static final class Part extends Component {
        final Parameter gain = parameter("gain", Unit.ONE, 1, "Of the part").tunable();
    }

    private final Input flow = input("flow", Unit.ONE, 1, "Says \"hi\" \\ é %s </html>").range(0, 10);
    private final Flag first = input("first", false, "Adds 100");
    private final Flag second = input("second", false, "Adds 200");
    private final Count steps = input("steps", 0, "Adds 1000 each");
    private final Choice<Law> form = input("form", Law.CONSTANT, "Adds 10000 for each item before it");
    private final Text remark = input("remark", "it's", "Only its length counts");
    private final Parameter samplePeriod = parameter("samplePeriod", Unit.ONE, 0, "Is added");
    private final Parameter flowStart = parameter("flow_start", Unit.ONE, 0, "Is added");
    private final Parameter logLevel = parameter("logLevel", Unit.ONE, 0, "Is added");
    private final Parameter partGain = parameter("part_1_gain", Unit.ONE, 0, "Is added");
    private final Flag doubled = parameter("doubled", false, "Doubles the flow");
    private final Choice<Law> law = parameter("law", Law.CONSTANT, "Adds 20 for each item before it");
    private final Text label = parameter("label", "a\"b\\", "Only its length counts");
    private final Part part = add("part[1]", new Part());
    private final State block = state("block", Unit.ONE, 0, "The lag").output();
    private final Output letters = output("letters", Unit.ONE, "In the two texts");
    private final Output clock = output("clock", Unit.SECOND, "The time");
    private final Flag low = mode("low", false, "Never true").output();
    private final Flag high = warning("high", "100% over #1");
    private final Choice<Law> echo = mode("echo", Law.CONSTANT, "The form").output();
    private final Text plate = mode("plate", "", "The label").output();
    private final Event rises = event("The lag passes 50");

    @Override
    public Documentation documentation() {
        return new Documentation("A \"lag\" <b> & 'more'", List.of(), List.of());
    }

    @Override
    public Experiment experiment() {
        return new Experiment(40, 0.1, 1e-6);
    }

    @Override
    protected void equations() {
        double switched = (first.value() ? 100 : 0) + (second.value() ? 200 : 0) + 1000 * steps.value();
        double added = samplePeriod.value() + flowStart.value() + logLevel.value() + partGain.value();
        double chosen = 10000 * form.value().ordinal() + 20 * law.value().ordinal();
        block.rate((doubled.value() ? 2 : 1) * part.gain.value() * flow.value() + switched + added + chosen - block.value());
        letters.set(remark.value().length() + label.value().length());
        clock.set(time());
        rises.indicator(block.value() - 50);
    }

    @Override
    protected void update() {
        low.set(false);
        high.set(rises.isPositive());
        echo.set(form.value());
        plate.set(label.value());
    }
}
