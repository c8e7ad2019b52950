package org.stemmap.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V1_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build that gives each lambda of the plugin's jar a class file. Java would otherwise write that class
 * when the lambda is first met, which takes several times as long as loading it, and a first analysis meets hundreds.
 * The classes are those that {@link java.lang.invoke.LambdaMetafactory} describes, so the code behaves as before.
 */
public final class LambdaClasses {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";

    private final ClassNode host = new ClassNode();

    /** The class files that take the place of the host's, by their names in the jar. */
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    private LambdaClasses(byte[] classFile) {
        new ClassReader(classFile).accept(host, 0);
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                // Lambdas that are serializable or need bridges have another factory, and stay as they are.
                if (instruction instanceof InvokeDynamicInsnNode site && "metafactory".equals(site.bsm.getName()))
                    method.instructions.set(site, new MethodInsnNode(INVOKESTATIC, classOf(site), FACTORY, site.desc));
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        host.accept(writer);
        files.put(host.name + ".class", writer.toByteArray());
    }

    /** Rewrites the jar that the only argument names. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Path rewritten = jar.resolveSibling(jar.getFileName() + ".new");
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(rewritten)))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                boolean own = entry.getName().matches("org/stemmap/(?!shaded/).*\\.class");
                Map<String, byte[]> files = own ? new LambdaClasses(bytes).files : Map.of(entry.getName(), bytes);
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    boolean lambda = !file.getKey().equals(entry.getName());
                    ZipEntry copy = lambda ? stored(file.getKey(), file.getValue()) : new ZipEntry(file.getKey());
                    copy.setTime(entry.getTime());
                    out.putNextEntry(copy);
                    out.write(file.getValue());
                }
            }
        }
        Files.move(rewritten, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    /** An entry without compression. A lambda's class is too small to repay the time that unpacking takes. */
    private static ZipEntry stored(String name, byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(checksum.getValue());
        return entry;
    }

    /** Writes the class of a lambda, and gives its name. It has a field for each value that the lambda captures. */
    private String classOf(InvokeDynamicInsnNode site) {
        Type self = Type.getObjectType(host.name + "$$Lambda" + files.size());
        Type[] captured = Type.getArgumentTypes(site.desc);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        writer.visit(
                V1_8,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                "java/lang/Object",
                interfaces);

        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "value" + i, captured[i]);
        }
        end(code);

        code = new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, writer);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        end(code);

        writeCall(site, self, writer);
        files.put(self.getInternalName() + ".class", writer.toByteArray());
        return self.getInternalName();
    }

    /** The interface's method, which hands the captured values and its own arguments to the lambda's body. */
    private void writeCall(InvokeDynamicInsnNode site, Type self, ClassWriter writer) {
        Type erased = (Type) site.bsmArgs[0];
        Handle body = reachable((Handle) site.bsmArgs[1]);
        Type declared = (Type) site.bsmArgs[2];
        Type[] captured = Type.getArgumentTypes(site.desc);
        Type[] taken = asStatic(body).getArgumentTypes();
        GeneratorAdapter code =
                new GeneratorAdapter(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, writer);
        beginCall(body, code);
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "value" + i, captured[i]);
        }
        for (int i = 0; i < erased.getArgumentTypes().length; i++) {
            code.loadArg(i);
            convert(erased.getArgumentTypes()[i], declared.getArgumentTypes()[i], code);
            convert(declared.getArgumentTypes()[i], taken[captured.length + i], code);
        }
        call(body, code);
        // A value that the interface does not want is left on the stack, which a return allows.
        if (erased.getReturnType().getSort() != Type.VOID)
            convert(asStatic(body).getReturnType(), erased.getReturnType(), code);
        end(code);
    }

    /** Another class cannot call a private method of the host, so it gets a way in. */
    private Handle reachable(Handle body) {
        MethodNode method = host.methods.stream()
                .filter(own -> body.getOwner().equals(host.name)
                        && own.name.equals(body.getName())
                        && own.desc.equals(body.getDesc())
                        && (own.access & ACC_PRIVATE) != 0)
                .findFirst()
                .orElse(null);
        if (method == null) return body;
        boolean inInterface = (host.access & ACC_INTERFACE) != 0;
        int access = ACC_STATIC | ACC_SYNTHETIC | (inInterface ? ACC_PUBLIC : 0);
        if ((method.access & ACC_SYNTHETIC) != 0 && body.getTag() == H_INVOKESTATIC) {
            method.access = access;
            return body;
        }
        Method entrance =
                new Method("lambda$entrance$" + files.size(), asStatic(body).getDescriptor());
        GeneratorAdapter code = new GeneratorAdapter(access, entrance, null, null, host);
        beginCall(body, code);
        code.loadArgs();
        call(body, code);
        end(code);
        return new Handle(H_INVOKESTATIC, host.name, entrance.getName(), entrance.getDescriptor(), inInterface);
    }

    /** The type of a static method that does the same: a receiver comes first, and a constructor gives its object. */
    private static Type asStatic(Handle body) {
        Type owner = Type.getObjectType(body.getOwner());
        List<Type> arguments = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        if (body.getTag() != H_INVOKESTATIC && !constructs) arguments.add(0, owner);
        return Type.getMethodType(
                constructs ? owner : Type.getReturnType(body.getDesc()), arguments.toArray(Type[]::new));
    }

    private static void beginCall(Handle body, GeneratorAdapter code) {
        if (body.getTag() != H_NEWINVOKESPECIAL) return;
        code.newInstance(Type.getObjectType(body.getOwner()));
        code.dup();
    }

    private static void call(Handle body, GeneratorAdapter code) {
        int opcode =
                switch (body.getTag()) {
                    case H_INVOKESTATIC -> INVOKESTATIC;
                    case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
                    case H_INVOKEINTERFACE -> INVOKEINTERFACE;
                    case H_INVOKESPECIAL, H_NEWINVOKESPECIAL -> INVOKESPECIAL;
                    default -> throw new IllegalArgumentException("No lambda has the body " + body);
                };
        code.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    }

    /** Casts, boxes, unboxes or widens the value on top of the stack. */
    private static void convert(Type from, Type to, GeneratorAdapter code) {
        if (from.equals(to)) return;
        if (isPrimitive(from) && isPrimitive(to)) code.cast(from, to);
        else if (isPrimitive(from)) code.valueOf(from);
        else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            // It is the only box that can be widened and is no Number.
            code.unbox(Type.CHAR_TYPE);
            convert(Type.CHAR_TYPE, to, code);
        } else if (isPrimitive(to)) code.unbox(to);
        else code.checkCast(to);
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
