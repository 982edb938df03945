package org.heliofmu.components.flow;

/** What a line may pass: a {@link Volume} or an {@link Element}. */
public interface LinePart {}
