package knapbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.profile.Compilation;
import knapbench.harness.profile.CompiledCode;
import knapbench.harness.profile.HotLoop;

/** What the JIT made of a profile's hot methods, as text. */
final class CompiledCodeText {
  private CompiledCodeText() {}

  static List<String> sections(CompiledCode code, String operation) {
    List<String> sections = new ArrayList<>();
    if (!code.methods().isEmpty()) {
      sections.add(
          "Compiled code\n"
              + code.methods().stream()
                  .map(CompiledCodeText::method)
                  .collect(Collectors.joining()));
    }
    if (!code.boxing().isEmpty()) {
      Table table = new Table().left("boxes its vectors").right("B/" + operation);
      code.boxing().forEach(part -> table.row(part.name(), Numbers.fixed(part.cost(), 1)));
      sections.add(table.text());
    } else if (code.usesVectors()) {
      sections.add("No boxed vectors were seen.\n");
    }
    code.loops().forEach(loop -> sections.add(loop(loop)));
    if (!code.loops().isEmpty()) {
      sections.add("A sample often falls on the instruction after the one that took the time.\n");
    }
    return sections;
  }

  private static String method(Compilation method) {
    List<String> lines = new ArrayList<>();
    lines.add(
        method.method()
            + ": "
            + method.compiler()
            + (method.inlinedInto() == null ? "" : ", inlined into " + method.inlinedInto()));
    method.notInlined().forEach(call -> lines.add("  not inlined: " + call));
    if (!method.deoptimisations().isEmpty()) {
      String reasons =
          method.deoptimisations().entrySet().stream()
              .map(reason -> reason.getValue() + " " + reason.getKey())
              .collect(Collectors.joining(", "));
      lines.add(
          "  deoptimised: " + reasons + "; " + method.lateDeoptimisations() + " after the warm-up");
    }
    return lines.stream().map(line -> Escape.terminal(line) + "\n").collect(Collectors.joining());
  }

  private static String loop(HotLoop loop) {
    Table table = new Table().right("share", "bits", "offset").left("instruction");
    for (HotLoop.Instruction line : loop.instructions()) {
      table.row(
          line.share() == 0 ? "" : Numbers.percent(line.share()),
          line.vectorBits() == 0 ? "" : line.vectorBits(),
          "+" + Integer.toHexString(line.offset()),
          line.text());
    }
    String width = loop.vectorBits() == 0 ? "scalar" : loop.vectorBits() + "-bit vectors";
    String title =
        "Loop at %s, in %s: %s of the samples, %s"
            .formatted(loop.source(), loop.method(), Numbers.percent(loop.share()), width);
    return Escape.terminal(title) + "\n" + table.text();
  }
}
