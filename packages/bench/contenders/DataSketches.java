import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.datasketches.frequencies.ErrorType;
import org.apache.datasketches.frequencies.ItemsSketch;
import org.apache.datasketches.frequencies.LongsSketch;
import org.apache.datasketches.hll.HllSketch;
import org.apache.datasketches.hll.TgtHllType;
import org.apache.datasketches.kll.KllDoublesSketch;
import org.apache.datasketches.kll.KllLongsSketch;
import org.apache.datasketches.tdigest.TDigestDouble;

/** DataSketches Java. See protocol.ts. Each method gives its answer as JSON. */
public class DataSketches {
  static final double[] PERCENTAGES = IntStream.range(1, 1000).mapToDouble(i -> i / 1000.0).toArray();
  static final int TOP = 10;
  /** The size that Spark and Ballpark both choose for their default accuracy. */
  static final int MAP_SIZE = 1 << 14;
  static final int LG_K = 12;

  public static void main(String[] args) throws IOException {
    Supplier<String> work = load(args[0], Path.of(args[1]));
    System.gc();
    long warm = System.nanoTime() + (long) (1e9 * Double.parseDouble(args[2]));
    while (System.nanoTime() < warm) work.get();
    for (int pass = 0; pass < Integer.parseInt(args[3]); pass++) {
      long start = System.nanoTime();
      String answer = work.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println("{\"seconds\":" + seconds + ",\"answer\":" + answer + "}");
    }
  }

  static Supplier<String> load(String method, Path path) throws IOException {
    if (method.endsWith("-strings")) {
      String[] strings = Files.readAllLines(path).toArray(String[]::new);
      return method.equals("hll-strings") ? () -> hllStrings(strings) : () -> topItems(strings);
    }
    var buffer = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    double[] doubles = new double[buffer.remaining()];
    buffer.get(doubles);
    long[] longs = Arrays.stream(doubles).mapToLong(value -> (long) value).toArray();
    return switch (method) {
      case "kll-doubles" -> () -> kllDoubles(doubles);
      case "kll-longs" -> () -> kllLongs(longs);
      case "kll-one-by-one" -> () -> kllOneByOne(doubles);
      case "tdigest" -> () -> tdigest(doubles);
      case "hll-longs" -> () -> hllLongs(longs);
      case "top-k-longs" -> () -> topLongs(longs);
      case "top-k-integers" -> {
        Long[] boxed = Arrays.stream(longs).boxed().toArray(Long[]::new);
        yield () -> topItems(boxed);
      }
      default -> throw new IllegalArgumentException(method);
    };
  }

  static String kllDoubles(double[] values) {
    var sketch = KllDoublesSketch.newHeapInstance();
    sketch.update(values, 0, values.length);
    return Arrays.toString(sketch.getQuantiles(PERCENTAGES));
  }

  static String kllLongs(long[] values) {
    var sketch = KllLongsSketch.newHeapInstance();
    sketch.update(values, 0, values.length);
    return Arrays.toString(sketch.getQuantiles(PERCENTAGES));
  }

  static String kllOneByOne(double[] values) {
    var sketch = KllDoublesSketch.newHeapInstance();
    for (double value : values) sketch.update(value);
    return Arrays.toString(sketch.getQuantiles(PERCENTAGES));
  }

  static String tdigest(double[] values) {
    var digest = new TDigestDouble();
    for (double value : values) digest.update(value);
    return Arrays.toString(Arrays.stream(PERCENTAGES).map(digest::getQuantile).toArray());
  }

  /** Eight bits a register is Spark's choice, and the fastest. */
  static String hllLongs(long[] values) {
    var sketch = new HllSketch(LG_K, TgtHllType.HLL_8);
    for (long value : values) sketch.update(value);
    return "[" + sketch.getEstimate() + "]";
  }

  static String hllStrings(String[] values) {
    var sketch = new HllSketch(LG_K, TgtHllType.HLL_8);
    for (String value : values) sketch.update(value);
    return "[" + sketch.getEstimate() + "]";
  }

  static <T> String topItems(T[] items) {
    var sketch = new ItemsSketch<T>(MAP_SIZE);
    for (T item : items) sketch.update(item);
    var rows = Arrays.stream(sketch.getFrequentItems(ErrorType.NO_FALSE_POSITIVES)).limit(TOP);
    return rows.map(row -> counted(row.getItem(), row.getEstimate())).toList().toString();
  }

  static String topLongs(long[] items) {
    var sketch = new LongsSketch(MAP_SIZE);
    for (long item : items) sketch.update(item);
    var rows = Arrays.stream(sketch.getFrequentItems(ErrorType.NO_FALSE_POSITIVES)).limit(TOP);
    return rows.map(row -> counted(row.getItem(), row.getEstimate())).toList().toString();
  }

  static String counted(Object item, long count) {
    return "{\"item\":\"" + item + "\",\"count\":" + count + "}";
  }
}
