package org.heliofmu.model;

/** The time that all components of a model share. */
final class Clock {
    double time;
    boolean wasRead;
    boolean seeksStart;
}
