package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;

/**
 * What a control designer reads off a linear model. Poles and zeros are in 1/s, slowest first.
 *
 * @param channels output by output, each with every input
 * @param reduction in the FMU's units, if one was asked for
 */
public record Analysis(LinearModel model, List<Complex> poles, List<Channel> channels, Optional<Reduction> reduction) {
    /** The most that the number of channels times the cube of the order may be for their zeros to be sought. */
    private static final double MAX_WORK_FOR_ZEROS = 1e9;

    /**
     * The way from one input to one output, which are counted from 0.
     *
     * @param connected whether there is such a way at all
     * @param zeros absent if the model has too many states and channels
     */
    public record Channel(int output, int input, boolean connected, SteadyGain gain, Optional<List<Complex>> zeros) {
        /** Those that make the output start off the wrong way, and limit how fast it can be controlled. */
        public List<Complex> rightHalfPlaneZeros() {
            return zeros.orElse(List.of()).stream()
                    .filter(zero -> PoleKind.of(zero) == PoleKind.UNSTABLE)
                    .toList();
        }
    }

    /** With an order, the model is also reduced to it. */
    public static Analysis of(LinearModel model, OptionalInt order, Listener listener) {
        if (order.isPresent() && (order.getAsInt() < 0 || model.inputs().isEmpty())) {
            throw new BadInputException("--order needs a model with inputs, and a number that is not negative");
        }
        StateSpace system = model.normalized();
        List<Complex> poles = system.poles();
        Optional<Reduction> reduction = order.stream()
                .mapToObj(wanted -> Reduction.of(system, poles, wanted))
                .map(reduced -> reduced.with(model.inOwnUnits(reduced.system())))
                .findAny();
        return new Analysis(model, poles, channels(model, system, poles, listener), reduction);
    }

    public Channel channel(int output, int input) {
        return channels.get(output * model.inputs().size() + input);
    }

    public long count(PoleKind kind) {
        return poles.stream().filter(pole -> PoleKind.of(pole) == kind).count();
    }

    /** The reduced model if there is one, or else the full one. */
    StateSpace smallest() {
        return reduction.map(Reduction::system).orElse(model.system());
    }

    /** The sizes of its states. Those of a reduced model are scaled already. */
    double[] smallestSizes() {
        return reduction.isPresent() ? StateSpace.ones(smallest().order()) : Signal.sizes(model.states());
    }

    private static List<Channel> channels(
            LinearModel model, StateSpace system, List<Complex> poles, Listener listener) {
        int count = system.outputs() * system.inputs();
        boolean seekZeros = count * Math.pow(system.order(), 3) <= MAX_WORK_FOR_ZEROS;
        if (!seekZeros) {
            listener.note("Zeros are left out: choose fewer --inputs and --outputs to get them");
        }
        SteadyGain[][] gains = SteadyGain.of(system, poles);
        var coupling = new Coupling(system.a());
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < system.outputs(); i++) {
            for (int j = 0; j < system.inputs(); j++) {
                StateSpace way = system.channel(coupling, i, j);
                double units =
                        model.outputs().get(i).size() / model.inputs().get(j).size();
                SteadyGain gain =
                        way.order() > 0 ? gains[i][j] : new SteadyGain(way.d().get(0), 0);
                channels.add(new Channel(
                        i,
                        j,
                        system.connects(coupling, i, j),
                        new SteadyGain(gain.coefficient() * units, gain.integrators()),
                        seekZeros ? Optional.of(Zeros.of(way)) : Optional.empty()));
                listener.progress((double) channels.size() / count);
            }
        }
        return List.copyOf(channels);
    }
}
