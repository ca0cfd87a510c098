package dev.segbridge.bridge.usb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * On Windows, libusb also lists the adapters that it cannot open. The Linux rig cannot show that.
 */
class ListedAdapterTest {
  private static final String OTHER_DRIVER = UsbErrors.explain(-12, "Windows 11");

  private static ListedAdapter listed(UsbPart part, String path, String problem, Integer... ports) {
    Map<Integer, Supplier<UsbHandle>> openers = new HashMap<>();
    for (int port : ports) {
      openers.put(
          port,
          () -> {
            throw new UsbFailure(path);
          });
    }
    return new ListedAdapter(new UsbAdapter(part, part.name(), path, "", problem), openers);
  }

  @Test
  void anAdapterThatBothListAppearsOnce() {
    List<ListedAdapter> merged =
        ListedAdapter.merge(
            List.of(listed(UsbPart.CH341A, "wch-0", "", 0)),
            List.of(
                listed(UsbPart.CH341A, "1-1", "", 0),
                listed(UsbPart.FT232H, "1-2", OTHER_DRIVER, 0),
                listed(UsbPart.CH341A, "1-3", OTHER_DRIVER, 0)));
    assertThat(merged)
        .extracting(each -> each.adapter().path())
        .containsExactly("1-1", "1-2", "wch-0");
  }

  @Test
  void eachPortIsOpenedThroughTheDriverThatItHas() {
    List<ListedAdapter> merged =
        ListedAdapter.merge(
            List.of(listed(UsbPart.FT2232H, "d2xx-11", "", 1)),
            List.of(listed(UsbPart.FT2232H, "1-1", "", 0, 1)));
    assertThat(merged).hasSize(1);
    assertThatThrownBy(merged.get(0).ports().get(0)::get).hasMessage("1-1");
    assertThatThrownBy(merged.get(0).ports().get(1)::get).hasMessage("d2xx-11");
  }
}
