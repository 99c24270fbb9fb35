package org.refluo.report.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.value.Uncertain;

/** Builds one JSON object, key by key. */
final class JsonBuilder {
    private static final double LARGEST_WHOLE = 1e15;

    private final JsonObject object = new JsonObject();

    /** The keys with which every run begins. */
    static JsonBuilder run(RunSetting setting) {
        return new JsonBuilder()
                .put("scenario", setting.scenario())
                .put("parameters", map(setting.parameters(), JsonBuilder::value));
    }

    JsonBuilder put(String key, JsonElement value) {
        object.add(key, value);
        return this;
    }

    JsonBuilder put(String key, JsonBuilder value) {
        return put(key, value.object);
    }

    JsonBuilder put(String key, @Nullable String value) {
        object.addProperty(key, value);
        return this;
    }

    JsonBuilder put(String key, @Nullable Number value) {
        return put(key, number(value));
    }

    JsonBuilder put(String key, boolean value) {
        object.addProperty(key, value);
        return this;
    }

    JsonBuilder put(String key, Enum<?> value) {
        return put(key, value.name().toLowerCase(Locale.ROOT));
    }

    /** An array with one object for each item. */
    <T> JsonBuilder put(String key, Collection<T> items, Function<T, JsonBuilder> each) {
        return put(key, array(items, item -> each.apply(item).object));
    }

    /** An object with one member for each item. */
    <T> JsonBuilder putNamed(String key, List<T> items, Function<T, String> name, Function<T, JsonBuilder> each) {
        JsonBuilder members = new JsonBuilder();
        items.forEach(item -> members.put(name.apply(item), each.apply(item)));
        return put(key, members);
    }

    /** Adds {@code file}, {@code line} and {@code column}, if the origin is known. */
    JsonBuilder at(Origin origin, Function<Path, String> fileName) {
        return origin.isKnown()
                ? put("file", fileName.apply(origin.file()))
                        .put("line", origin.line())
                        .put("column", origin.column())
                : this;
    }

    JsonElement element() {
        return object;
    }

    /** JSON has no infinity, so that is null too. */
    static JsonElement number(@Nullable Number number) {
        if (number == null || !Double.isFinite(number.doubleValue())) {
            return JsonNull.INSTANCE;
        }
        double value = number.doubleValue();
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    /** A number, or as many numbers as the model would write for it. */
    static JsonElement value(Uncertain value) {
        if (value.isCrisp()) {
            return number(value.low());
        }
        return value.isInterval() ? numbers(List.of(value.low(), value.high())) : fuzzy(value);
    }

    /** Three numbers where the core is a point, else four. */
    static JsonElement fuzzy(Uncertain value) {
        Stream<Double> corners = value.coreLow() == value.coreHigh()
                ? Stream.of(value.low(), value.coreLow(), value.high())
                : Stream.of(value.low(), value.coreLow(), value.coreHigh(), value.high());
        return numbers(corners.toList());
    }

    static JsonElement numbers(List<? extends @Nullable Double> numbers) {
        JsonArray array = new JsonArray(numbers.size());
        numbers.forEach(number -> array.add(number(number)));
        return array;
    }

    static JsonElement words(Collection<String> words) {
        return array(words, JsonPrimitive::new);
    }

    static <T> JsonElement array(Collection<T> items, Function<T, JsonElement> each) {
        JsonArray array = new JsonArray(items.size());
        items.forEach(item -> array.add(each.apply(item)));
        return array;
    }

    static <T> JsonElement map(Map<String, T> members, Function<T, JsonElement> each) {
        JsonObject object = new JsonObject();
        members.forEach((name, member) -> object.add(name, each.apply(member)));
        return object;
    }
}
