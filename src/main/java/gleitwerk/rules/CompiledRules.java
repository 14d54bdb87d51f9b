package gleitwerk.rules;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * The classes that Drools generated. Loading them directly takes a fraction of the time that a kjar does.
 *
 * @param models the names of the classes that describe the rules, one for each package
 */
record CompiledRules(List<String> models, Map<String, byte[]> classes) {

    static CompiledRules joined(List<CompiledRules> parts) {
        CompiledRules all = new CompiledRules(new ArrayList<>(), new HashMap<>());
        for (CompiledRules part : parts) {
            all.models.addAll(part.models);
            all.classes.putAll(part.classes);
        }
        return all;
    }

    /** The same without the rules of those packages. */
    CompiledRules without(List<String> packages) {
        List<String> kept = models.stream()
                .filter(model -> !packages.contains(model.substring(0, model.lastIndexOf('.'))))
                .toList();
        return new CompiledRules(kept, classes);
    }

    CompiledRules only(String packageName) {
        Map<String, byte[]> own = new HashMap<>(classes);
        own.keySet().removeIf(name -> !name.startsWith(packageName + "."));
        return new CompiledRules(models.stream().filter(own::containsKey).toList(), own);
    }

    KieBase load() {
        ClassLoader loader = new ClassLoader(CompiledRules.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
        List<Model> loaded = new ArrayList<>();
        for (String name : models) {
            try {
                loaded.add(loader.loadClass(name)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Drools generated an unusable class " + name, e);
            }
        }
        return KieBaseBuilder.createKieBaseFromModel(
                loaded, RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeBoolean(models.contains(entry.getKey()));
            out.writeInt(entry.getValue().length);
            out.write(entry.getValue());
        }
        return bytes.toByteArray();
    }

    static CompiledRules fromBytes(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        CompiledRules rules = new CompiledRules(new ArrayList<>(), new HashMap<>());
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            if (in.readBoolean()) {
                rules.models.add(name);
            }
            rules.classes.put(name, in.readNBytes(in.readInt()));
        }
        return rules;
    }
}
