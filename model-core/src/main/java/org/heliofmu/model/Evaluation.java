package org.heliofmu.model;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.InBounds;
import org.heliofmu.Internal;

/**
 * The order within the phases of one model. Parts run in the order in which they were added, unless one reads a result of
 * another that has yet to run: the getter of that result then runs the other first. So the order follows the connections
 * and the signals, in every mode, and nobody declares it.
 */
@InBounds("The lists of the phases are as long as that of all components")
public final class Evaluation {
    private static final int NONE = 0;
    private static final int GUESS = 1;
    static final int PROPERTIES = 2;
    static final int FLOWS = 3;
    static final int EQUATIONS = 4;
    static final int OUTPUTS = 5;
    static final int UPDATE = 6;
    private static final String[] METHODS = {"", "", "properties()", "flows()", "equations()"};

    private Component[] components = {};

    /** By phase, the components that have work in it, and how many they are. */
    private final Component[][] working = new Component[UPDATE + 1][];

    private final int[] counts = new int[UPDATE + 1];

    /** A bit for each phase whose list holds only those. */
    private int thinned;

    private int phase;

    /** Counts the phases that have begun. A component notes it when it runs. */
    private int turn;

    private long runs;

    Evaluation() {}

    /** For the getter of a result of {@link Component#properties()} that other parts read in that phase. */
    public static void needProperties(Component part) {
        part.evaluation.need(part, PROPERTIES);
    }

    /** For the getter of a result of {@link Component#flows()}. Refuses a read that comes too early. */
    public static void needFlows(Component part) {
        Evaluation evaluation = part.evaluation;
        if (evaluation.phase == FLOWS ? part.turn != evaluation.turn || part.running : evaluation.phase == PROPERTIES) {
            evaluation.need(part, FLOWS);
        }
    }

    /** For the getter of a result of {@link Component#equations()}. Refuses a read that comes too early. */
    public static void needEquations(Component part) {
        part.evaluation.need(part, EQUATIONS);
    }

    /**
     * For a part whose signal is read often and is costly: a number that names the present evaluation from its flows on.
     * Before that and between evaluations it is 0, and nothing may be kept.
     */
    @Internal
    public static long serial(Component part) {
        return part.evaluation.phase >= FLOWS ? part.evaluation.runs : 0;
    }

    /** Lets a part read its own results in the rest of the phase that it is in. */
    public static void haveResults(Component part) {
        part.running = false;
    }

    void take(Component[] all) {
        components = all;
        for (int each = PROPERTIES; each <= UPDATE; each++) {
            working[each] = all.clone();
            counts[each] = all.length;
        }
        for (Component component : all) {
            component.isLibrarys = isLibrarys(component.getClass().getName());
        }
    }

    private static boolean isLibrarys(String className) {
        return className.startsWith("org.heliofmu.components.")
                || className.startsWith("org.heliofmu.network.")
                || className.startsWith("org.heliofmu.plants.");
    }

    void run() {
        runs++;
        Component[] all = working[PROPERTIES];
        int now = begin(PROPERTIES);
        for (int i = 0, count = counts[PROPERTIES]; i < count; i++) {
            Component component = all[i];
            if (component.enter(now)) {
                component.properties();
                component.running = false;
            }
        }
        all = working[FLOWS];
        now = begin(FLOWS);
        for (int i = 0, count = counts[FLOWS]; i < count; i++) {
            Component component = all[i];
            if (component.enter(now)) {
                component.flows();
                component.running = false;
            }
        }
        all = working[EQUATIONS];
        now = begin(EQUATIONS);
        for (int i = 0, count = counts[EQUATIONS]; i < count; i++) {
            Component component = all[i];
            if (component.enter(now)) {
                component.equations();
                component.running = false;
            }
        }
        phase = NONE;
        if ((thinned & 1 << EQUATIONS) == 0) {
            thin(PROPERTIES);
            thin(FLOWS);
            thin(EQUATIONS);
        }
    }

    void outputs() {
        end();
        for (int i = 0; i < counts[OUTPUTS]; i++) {
            working[OUTPUTS][i].outputs();
        }
        thin(OUTPUTS);
    }

    void update() {
        for (int i = 0; i < counts[UPDATE]; i++) {
            working[UPDATE][i].update();
        }
        thin(UPDATE);
    }

    /**
     * Most calls would reach a method that the part has not overridden, which its first run shows. A user's
     * part is called all the same, since it may reach that method by {@code super}; the library's never do.
     */
    private void thin(int each) {
        if ((thinned & 1 << each) != 0) {
            return;
        }
        counts[each] = 0;
        for (Component component : components) {
            if (!component.isLibrarys || (component.idlePhases & 1 << each) == 0) {
                working[each][counts[each]++] = component;
            }
        }
        thinned |= 1 << each;
    }

    void guess() {
        begin(GUESS);
        for (Component component : components) {
            component.guess();
        }
        phase = NONE;
    }

    /** After an evaluation that an exception may have broken off. */
    void end() {
        phase = NONE;
    }

    private int begin(int next) {
        phase = next;
        return ++turn;
    }

    private void need(Component part, int wanted) {
        if (phase == wanted) {
            if (part.turn != turn) {
                runAhead(part);
            } else if (part.running) {
                throw circular(part);
            }
        } else if (phase == GUESS) {
            if (wanted == PROPERTIES) {
                part.properties();
            }
        } else if (phase != NONE && phase < wanted) {
            throw tooEarly(part, wanted);
        }
    }

    private ModelException tooEarly(Component part, int wanted) {
        return new ModelException(String.join(" or ", running()) + " reads " + Parts.nameOf(part) + " in "
                + METHODS[phase] + ", but that result is only known from " + METHODS[wanted]
                + " on. Pass the measurement through a Lag");
    }

    private void runAhead(Component part) {
        for (int i = 0; i < part.parts.size(); i++) {
            need(part.parts.get(i), phase);
        }
        part.enter(turn);
        switch (phase) {
            case PROPERTIES -> part.properties();
            case FLOWS -> part.flows();
            default -> part.equations();
        }
        part.running = false;
    }

    private ModelException circular(Component part) {
        List<String> circle = running();
        return new ModelException("A circular read in " + METHODS[phase] + ": "
                + (circle.size() > 1
                        ? String.join(" and ", circle) + " each need a result of the other first"
                        : Parts.nameOf(part) + " needs its own result before it has computed it")
                + ". Pass the measurement through a Lag");
    }

    private List<String> running() {
        List<String> names = new ArrayList<>();
        for (Component component : components) {
            if (component.turn == turn && component.running) {
                names.add(Parts.nameOf(component));
            }
        }
        return names;
    }
}
