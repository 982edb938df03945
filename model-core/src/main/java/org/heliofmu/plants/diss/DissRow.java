package org.heliofmu.plants.diss;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.moving.MovingBoundaryTube;
import org.heliofmu.components.pipe.ChromeMolySteel;
import org.heliofmu.components.pipe.FiniteVolumeTube;
import org.heliofmu.components.pipe.Friction;
import org.heliofmu.components.pipe.HeatTransfer;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.PhaseChange;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.components.solar.Beam;
import org.heliofmu.components.solar.DissHeatLoss;
import org.heliofmu.components.solar.IncidenceModifier;
import org.heliofmu.components.solar.TroughOptics;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;
import org.heliofmu.plants.common.Choices;
import org.heliofmu.plants.tube.TubeModel;

/** The eleven collectors of the DISS loop as they stood in 2001: mirrors, tube and heat loss. */
@Internal
public final class DissRow extends Component {

    public static final List<String> ASSUMPTIONS = List.of(
            TubeModel.HOMOGENEOUS,
            "Friction balances pressure at every instant, by default with one constant Darcy factor.",
            "Unless correlations are chosen, heat transfer coefficients are constant for each phase.",
            "The glass stores no heat, and wind has no effect.",
            "The pipes between the collectors are left out. The real loop responds 150 to 300 s later.");

    public static final IncidenceModifier MODIFIER = IncidenceModifier.GONZALEZ;

    private static final int COLLECTORS = 11;
    private static final int[] MODULES = {4, 4, 4, 4, 4, 4, 4, 4, 2, 2, 4};
    private static final double MODULE_APERTURE = 11.98 * 5.76;
    private static final double TUBE_PER_MODULE = 12.5;
    private static final double[] OPTICAL_EFFICIENCY = {
        0.630456, 0.628347, 0.627592, 0.628347, 0.628519, 0.623357, 0.624095, 0.626673, 0.626451, 0.623447, 0.622733
    };
    private static final String FITTED = "fitted by Bonilla et al. to the day 2001-07-09";

    private final Water water;
    private final Choices choices;
    private final HeatTransfer heatTransfer;
    private final Tube tube;
    private final Friction friction;
    private final Metal steel = new ChromeMolySteel();
    private final Beam beam;
    private final DissHeatLoss loss;
    private final Collector[] collectors = new Collector[COLLECTORS];

    /** The effective area of all collectors but the last, m2. */
    private double areaBeforeInjector;

    /** In W/m2, rad, a share and K. The owner then calls one of the two methods that give the tubes. */
    public DissRow(Water water, Choices choices, Signal dni, Signal incidenceAngle, Signal focus, Signal ambient) {
        this.water = water;
        this.choices = choices;
        heatTransfer = add("heatTransfer", choices.heatTransfer(water));
        tube = add("tube", new Tube(0.05, 0.07, 7780));
        friction = include(choices.friction(water, tube, "; its default is " + FITTED));
        beam = include(new Beam(dni, incidenceAngle, focus, MODIFIER));
        loss = include(new DissHeatLoss(tube, ambient));
        for (int i = 0; i < COLLECTORS; i++) {
            TroughOptics optics = new TroughOptics(beam, MODULES[i] * MODULE_APERTURE, OPTICAL_EFFICIENCY[i], FITTED);
            collectors[i] = add("collector[" + (i + 1) + "]", new Collector(optics, MODULES[i] * TUBE_PER_MODULE));
        }
    }

    /** One tube of so many cells in each collector. */
    public HeatedTube[] byFiniteVolumes(int cells) {
        PhaseChange phaseChange = choices.phaseChange();
        HeatedTube[] tubes = new HeatedTube[COLLECTORS];
        for (int i = 0; i < COLLECTORS; i++) {
            Wall wall = absorber(collectors[i].length, collectors[i].optics);
            tubes[i] = collectors[i].holding(
                    new FiniteVolumeTube(cells, phaseChange, water, wall, friction, heatTransfer));
        }
        return tubes;
    }

    /** Two tubes: the first ten collectors, and the one after the injector. */
    public HeatedTube[] byMovingBoundaries() {
        Signal[] lengths = new Signal[COLLECTORS - 1];
        for (int i = 0; i < COLLECTORS - 1; i++) {
            lengths[i] = collectors[i].length;
        }
        Collector last = collectors[COLLECTORS - 1];
        return new HeatedTube[] {
            add("evaporator", zonesIn(absorber(Signal.sum(lengths), () -> beam.value() * areaBeforeInjector))),
            add("superheater", zonesIn(absorber(last.length, last.optics)).takingDampSteam())
        };
    }

    @Override
    protected void prepare() {
        areaBeforeInjector = 0;
        for (int i = 0; i < COLLECTORS - 1; i++) {
            areaBeforeInjector += collectors[i].optics.effectiveArea();
        }
    }

    /** Takes up a focus that the owner's guess has moved. */
    public void guessSunlight() {
        beam.guess();
    }

    /** The aperture times the optical efficiency, m2. */
    public double effectiveArea() {
        double area = 0;
        for (Collector collector : collectors) {
            area += collector.optics.effectiveArea();
        }
        return area;
    }

    /** What the row would lose with all its wall at a temperature in K, W. */
    public double heatLossAt(double wallTemperature) {
        double length = 0;
        for (Collector collector : collectors) {
            length += collector.length.value();
        }
        return length * loss.perLength(wallTemperature);
    }

    private MovingBoundaryTube zonesIn(Wall wall) {
        return new MovingBoundaryTube(water, wall, friction, heatTransfer);
    }

    private Wall absorber(Signal length, Signal absorbed) {
        return new Wall(tube, length, steel, absorbed, loss);
    }
}
