package org.heliofmu.components.combustion;

/** What a {@link Furnace} radiates to, cell by cell. */
public interface FurnaceWall {
    /** How many they are. */
    int cells();

    /** Of the side that faces the flame, K. It follows from states. */
    double temperature(int cell);

    /** Takes a cell's heat, W, in {@code flows()}. */
    void receive(int cell, double power);
}
