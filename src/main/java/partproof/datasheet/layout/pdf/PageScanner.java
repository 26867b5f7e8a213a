package partproof.datasheet.layout.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.DrawObject;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetGraphicsStateParameters;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetFontAndSize;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/**
 * Runs a page's content once, for its glyphs and its lines. Pictures and colour spaces are never
 * decoded, which is most of what PDFBox's own engines spend their time on.
 */
final class PageScanner extends PDFStreamEngine {
  private static final int MAX_GLYPHS = 100_000;
  private static final double MAX_SLANT = 0.05;

  private final FontMaps fonts;
  private final StepCount steps;
  private final AffineTransform toView;
  private final Box view;
  private final Canvas canvas;
  private boolean lastWasSpace;

  private PageScanner(PDPage page, FontMaps fonts, StepCount steps) {
    this.steps = steps;
    this.fonts = fonts;
    PDRectangle crop = page.getCropBox();
    int quarterTurns = page.getRotation() / 90;
    boolean sideways = quarterTurns % 2 == 1;
    view =
        new Box(
            0,
            0,
            sideways ? crop.getHeight() : crop.getWidth(),
            sideways ? crop.getWidth() : crop.getHeight());
    toView = AffineTransform.getTranslateInstance(view.centreX(), view.centreY());
    toView.quadrantRotate(quarterTurns);
    toView.scale(1, -1);
    toView.translate(
        -crop.getLowerLeftX() - crop.getWidth() / 2, -crop.getLowerLeftY() - crop.getHeight() / 2);
    canvas = new Canvas(view, steps);
    Stream.of(
            new BeginText(this),
            new EndText(this),
            new MoveText(this),
            new MoveTextSetLeading(this),
            new NextLine(this),
            new SetCharSpacing(this),
            new SetFontAndSize(this),
            new SetTextHorizontalScaling(this),
            new SetTextLeading(this),
            new SetTextRenderingMode(this),
            new SetTextRise(this),
            new SetWordSpacing(this),
            new ShowText(this),
            new ShowTextAdjusted(this),
            new ShowTextLine(this),
            new ShowTextLineAndSpace(this),
            new Concatenate(this),
            new Save(this),
            new Restore(this),
            new SetMatrix(this),
            new SetGraphicsStateParameters(this),
            new DrawObject(this))
        .forEach(this::addOperator);
  }

  static PageInk scan(PDPage page, int number, FontMaps fonts, StepCount steps) throws IOException {
    steps.startPage(page);
    PageScanner scanner = new PageScanner(page, fonts, steps);
    scanner.processPage(page);
    return scanner.canvas.ink(number);
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    steps.add(1);
    steps.nest(getGraphicsStackSize());
    switch (operator.getName()) {
      case "q" -> canvas.save();
      case "Q" -> canvas.restore();
      case "m" -> withPoint(operands, canvas::moveTo);
      case "l" -> withPoint(operands, canvas::lineTo);
      case "c", "v", "y" -> withPoint(operands, canvas::curveTo);
      case "re" -> rectangle(numbers(operands));
      case "h" -> canvas.closePath();
      case "W", "W*" -> canvas.clip();
      case "n" -> canvas.endPath();
      case "S" -> canvas.stroke();
      case "f", "F", "f*" -> canvas.fill(getGraphicsState().getNonStrokeAlphaConstant() == 1);
      case "s", "B", "B*", "b", "b*" -> canvas.closeAndStroke();
      case "g", "rg", "k" -> canvas.setFill(lightness(numbers(operands)));
      case "G", "RG", "K" -> canvas.setStroke(lightness(numbers(operands)));
      // One component may be a tint or an index, where 1 is not white.
      case "sc", "scn" -> canvas.setFill(operands.size() < 3 ? 0 : lightness(numbers(operands)));
      case "SC", "SCN" -> canvas.setStroke(operands.size() < 3 ? 0 : lightness(numbers(operands)));
      case "cs" -> canvas.setFill(0);
      case "CS" -> canvas.setStroke(0);
      case "Do" -> {
        drawObject(operator, operands);
        return;
      }
      default -> {}
    }
    super.processOperator(operator, operands);
  }

  private void drawObject(Operator operator, List<COSBase> operands) throws IOException {
    if (!operands.isEmpty()
        && operands.get(0) instanceof COSName name
        && getResources().isImageXObject(name)) {
      Point2D a = onPage(0, 0);
      Point2D b = onPage(1, 1);
      canvas.picture(Math.abs((a.getX() - b.getX()) * (a.getY() - b.getY())));
      return;
    }
    canvas.save();
    super.processOperator(operator, operands);
    canvas.restore();
  }

  @Override
  public void showForm(PDFormXObject form) throws IOException {
    enter(form);
    super.showForm(form);
  }

  @Override
  public void showTransparencyGroup(PDTransparencyGroup form) throws IOException {
    enter(form);
    super.showTransparencyGroup(form);
  }

  private void enter(PDFormXObject form) {
    steps.run(form.getContentStream());
    if (form.getBBox() != null) {
      Rectangle2D r = form.getBBox().transform(form.getMatrix()).getBounds2D();
      rectangle(new double[] {r.getX(), r.getY(), r.getWidth(), r.getHeight()});
      canvas.clip();
      canvas.endPath();
    }
  }

  @Override
  protected void showGlyph(Matrix placed, PDFont font, int code, Vector advance) {
    RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
    // Invisible text is a scanner's guess at the picture above it.
    if (!(mode.isFill() || mode.isStroke()) || canvas.glyphCount() > MAX_GLYPHS) {
      return;
    }
    AffineTransform at = new AffineTransform(toView);
    at.concatenate(placed.createAffineTransform());
    Direction direction = Direction.RIGHT;
    if (Math.abs(at.getShearY()) > Math.abs(at.getScaleX())) {
      direction = at.getShearY() < 0 ? Direction.UP : Direction.DOWN;
      at.preConcatenate(
          AffineTransform.getQuadrantRotateInstance(direction == Direction.UP ? 1 : -1));
    }
    boolean upright = at.getScaleX() > 0 && Math.abs(at.getShearY()) < at.getScaleX() * MAX_SLANT;
    String text = fonts.of(font).text(code);
    boolean afterSpace = lastWasSpace;
    lastWasSpace = text.isBlank();
    if (!upright || lastWasSpace) {
      return;
    }
    double size =
        Math.abs(at.getScaleY()) * (font instanceof PDType3Font drawn ? FontMaps.emOf(drawn) : 1);
    double width = advance.getX() > 0 ? advance.getX() * at.getScaleX() : size / 2;
    double left = at.getTranslateX();
    Glyph glyph =
        new Glyph(
            text,
            left,
            left + width,
            at.getTranslateY(),
            size,
            fonts.of(font).bold() || mode.isStroke(),
            afterSpace);
    if (direction == Direction.RIGHT) {
      canvas.write(glyph, getGraphicsState().getNonStrokeAlphaConstant());
    } else {
      canvas.writeTurned(glyph, direction);
    }
  }

  private void rectangle(double[] r) {
    if (r.length == 4) {
      canvas.moveTo(onPage(r[0], r[1]));
      canvas.lineTo(onPage(r[0] + r[2], r[1]));
      canvas.lineTo(onPage(r[0] + r[2], r[1] + r[3]));
      canvas.lineTo(onPage(r[0], r[1] + r[3]));
      canvas.closePath();
    }
  }

  private void withPoint(List<COSBase> operands, Consumer<Point2D> step) {
    double[] numbers = numbers(operands);
    if (numbers.length >= 2) {
      step.accept(onPage(numbers[numbers.length - 2], numbers[numbers.length - 1]));
    }
  }

  private Point2D onPage(double x, double y) {
    Point2D point =
        getGraphicsState().getCurrentTransformationMatrix().transformPoint((float) x, (float) y);
    return toView.transform(point, point);
  }

  /** From 0 for any strong colour to 1 for white. */
  private static double lightness(double[] colour) {
    return colour.length == 4
        ? 1 - Arrays.stream(colour).max().orElse(1)
        : Arrays.stream(colour).min().orElse(0);
  }

  private static double[] numbers(List<COSBase> operands) {
    double[] numbers = new double[operands.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = operands.get(i) instanceof COSNumber number ? number.floatValue() : 0;
    }
    return numbers;
  }
}
