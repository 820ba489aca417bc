package knapbench.harness.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class MachineCodeTest {
  private static final long START = 0x7f00_0000_1000L;

  @Test
  void aLoopIsDecodedWithEachInstructionsWidthAndShare() {
    byte[] code =
        HexFormat.of()
            .parseHex(
                "31c0"
                    + "62f17d48fec1"
                    + "c5fdfec1"
                    + "c5f9fec1"
                    + "c5fb58c1"
                    + "ffc9"
                    + "75ea"
                    + "c3");
    List<Sample> samples = List.of(sample(2, 6), sample(12, 2), sample(24, 1), sample(1000, 1));

    List<HotLoop> loops =
        MachineCode.hottestLoops(List.of(new MachineCode("a.B.sum", START, code)), samples);

    assertThat(loops)
        .extracting(HotLoop::method, HotLoop::source, HotLoop::share, HotLoop::vectorBits)
        .containsExactly(tuple("B.sum", "B.sum:7", 0.8, 512));
    assertThat(loops.get(0).instructions())
        .containsExactly(
            new HotLoop.Instruction(2, "vpaddd zmm0, zmm0, zmm1", 0.6, 512),
            new HotLoop.Instruction(8, "vpaddd ymm0, ymm0, ymm1", 0, 256),
            new HotLoop.Instruction(12, "vpaddd xmm0, xmm0, xmm1", 0.2, 128),
            new HotLoop.Instruction(16, "vaddsd xmm0, xmm0, xmm1", 0, 0),
            new HotLoop.Instruction(20, "dec ecx", 0, 0),
            new HotLoop.Instruction(22, "jne +2", 0, 0));
  }

  private static Sample sample(int offset, int weight) {
    return new Sample("", List.of("a/B.sum:7_[j]"), START + offset, weight);
  }
}
