package dev.segbridge.rig;

import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Parsed JSON, read by a library other than the one that wrote it. */
public record JsonTree(Object value) {

  public static JsonTree parse(String json) {
    return new JsonTree(new Load(LoadSettings.builder().build()).loadFromString(json));
  }

  /** Follows field names and list indexes. */
  public JsonTree at(Object... path) {
    Object here = value;
    for (Object step : path) {
      here =
          step instanceof Integer index
              ? ((List<?>) here).get(index)
              : ((Map<?, ?>) here).get(step);
    }
    return new JsonTree(here);
  }

  public String text(Object... path) {
    return String.valueOf(at(path).value());
  }

  public List<JsonTree> items(Object... path) {
    return ((List<?>) at(path).value()).stream().map(JsonTree::new).toList();
  }

  public List<String> texts(Object... path) {
    return items(path).stream().map(JsonTree::text).toList();
  }

  /** One field of each item of a list. */
  public List<String> each(String list, String field) {
    return items(list).stream().map(item -> item.text(field)).toList();
  }
}
