package knapbench.harness.fork;

import java.util.Set;
import knapbench.harness.fork.agent.Meter;
import knapbench.harness.jar.ClassFiles;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.openjdk.jmh.util.SampleBuffer;

/**
 * Adds the calls of {@link Meter} to the class that JMH generated for a benchmark. They stand
 * around the timed loop, which JMH calls a stub, and around the fixtures of an invocation.
 */
final class MeteredClass extends ClassVisitor {
  private static final String STUB = "_jmhStub";
  private static final String SAMPLES = Type.getInternalName(SampleBuffer.class);

  private final Set<String> fixtures;

  private MeteredClass(ClassWriter writer, Set<String> fixtures) {
    super(Opcodes.ASM9, writer);
    this.fixtures = fixtures;
  }

  /**
   * The class file with the calls.
   *
   * @param fixtures the bare names of those that run for each invocation
   */
  static byte[] of(byte[] generated, Set<String> fixtures) {
    return ClassFiles.rewritten(generated, writer -> new MeteredClass(writer, fixtures));
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, method, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String type, boolean ofInterface) {
        boolean isStub = name.endsWith(STUB);
        boolean isFixture =
            method.endsWith(STUB) && owner.endsWith("_jmhType") && fixtures.contains(name);
        if (isStub || isFixture) {
          callMeter(isStub ? "start" : "beforeFixture", "()V");
        }
        super.visitMethodInsn(opcode, owner, name, type, ofInterface);
        if (isStub || isFixture) {
          callMeter(isStub ? "stop" : "afterFixture", "()V");
        } else if (owner.equals(SAMPLES) && name.equals("<init>")) {
          super.visitInsn(Opcodes.DUP);
          callMeter("sampleInto", "(L" + SAMPLES + ";)V");
        }
      }

      private void callMeter(String name, String type) {
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, Type.getInternalName(Meter.class), name, type, false);
      }
    };
  }
}
