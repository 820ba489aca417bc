package knapbench.view;

import knapbench.format.Table;

/** A table under its title. */
public record Titled(String title, Table table) {}
