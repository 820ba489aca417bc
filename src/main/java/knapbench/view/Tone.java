package knapbench.view;

import knapbench.Names;

/** What a colour means. Words or a shape always say the same, for readers who cannot see it. */
public enum Tone {
  PLAIN,
  MUTED,
  GOOD,
  BAD,
  UNSURE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
