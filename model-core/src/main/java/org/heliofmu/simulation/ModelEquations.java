package org.heliofmu.simulation;

import org.heliofmu.model.Assembly;
import org.heliofmu.model.StateVector;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.BalanceSystem;
import org.heliofmu.numerics.Sparsity;

/** A model as the solver sees it. */
final class ModelEquations implements BalanceSystem {
    private final Assembly assembly;
    private final StateVector states;
    private final Sparsity inflowPattern;
    private final InputTrends trends;
    private boolean followsTrends;

    ModelEquations(Assembly assembly, Dependencies dependencies, InputTrends trends) {
        this.assembly = assembly;
        this.trends = trends;
        states = assembly.states();
        inflowPattern = dependencies.inflowPattern(assembly);
    }

    /** From this time until {@link #holdInputs}, inputs that were given derivatives move with the time. */
    void followTrends(double time) {
        followsTrends = trends.isActive();
        if (followsTrends) {
            trends.begin(time);
        }
    }

    /** Holds the inputs at the values that they had when they began to follow their trends. */
    void rewindInputs(double beginning) {
        if (followsTrends) {
            trends.apply(beginning);
        }
        holdInputs();
    }

    void holdInputs() {
        followsTrends = false;
    }

    @Override
    public void evaluate(double time, double[] y) {
        if (followsTrends) {
            trends.apply(time);
        }
        states.load(y);
        assembly.evaluate(time);
    }

    @Override
    public Sparsity inflowPattern() {
        return inflowPattern;
    }

    @Override
    public Sparsity slopePattern() {
        return states.slopePattern();
    }

    @Override
    public void stored(double[] result) {
        states.stored(result);
    }

    @Override
    public void inflows(double[] result) {
        states.inflows(result);
    }

    @Override
    public void slopes(double[] result) {
        states.slopes(result);
    }

    @Override
    public void indicators(double[] result) {
        assembly.indicators(result);
    }

    @Override
    public int eventCount() {
        return assembly.eventCount();
    }

    @Override
    public void checkRanges(double[] y) {
        states.checkRanges(y);
    }

    @Override
    public double nominal(int i) {
        return states.slot(i).nominal();
    }

    @Override
    public double resolution(int i) {
        return states.resolution(i);
    }

    @Override
    public boolean drivesFlow(int i) {
        return states.resolution(i) < 1 && states.slot(i).unit().equals(Unit.PASCAL);
    }

    @Override
    public boolean isIdle(int i) {
        return states.isIdle(i);
    }

    @Override
    public int stiffnessCount() {
        return states.stiffnessCount();
    }

    @Override
    public void stiffnesses(double[] result) {
        states.stiffnesses(result);
    }

    @Override
    public String name(int i) {
        return states.slot(i).name();
    }
}
