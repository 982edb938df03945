package org.heliofmu.model;

import org.jspecify.annotations.Nullable;

/** A signal that a part reads, such as a valve's opening, and that is connected after the part has been declared. */
public final class Actuator implements Signal {
    private final Component owner;
    private final String name;
    private Signal source;
    private boolean connected;
    private final boolean required;

    private Actuator(Component owner, String name, @Nullable Signal unconnected) {
        this.owner = owner;
        this.name = name;
        required = unconnected == null;
        source = unconnected == null ? () -> Double.NaN : unconnected;
        owner.actuators.add(this);
    }

    /** One that assembly refuses unless it has been connected. */
    public static Actuator required(Component owner, String name) {
        return new Actuator(owner, name, null);
    }

    /** One that has this value unless it is connected. */
    public static Actuator optional(Component owner, String name, double unconnected) {
        return new Actuator(owner, name, () -> unconnected);
    }

    /** Connects it, once. */
    public void follow(Signal signal) {
        if (connected) {
            throw new ModelException("Two signals move " + this + "; combine them into one");
        }
        source = signal;
        connected = true;
    }

    @Override
    public double value() {
        return source.value();
    }

    void check() {
        if (required && !connected) {
            throw new ModelException("A loose end: nothing moves " + this + ". Connect a loop or a signal to it");
        }
    }

    @Override
    public String toString() {
        return "the " + name + " of " + Parts.nameOf(owner);
    }
}
