package partproof.datasheet.layout.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jspecify.annotations.Nullable;
import partproof.input.pdf.PageContent;
import partproof.part.Box;

/**
 * Runs a page's content once, for its glyphs and its lines. Pictures and colour spaces are never
 * decoded, which is most of what PDFBox's own engines spend their time on.
 */
final class PageScanner {
  /** A form may draw itself. */
  private static final int MAX_FORM_DEPTH = 50;

  private final FontMaps fonts;
  private final StepCount steps;
  private final Canvas canvas;
  private final Typesetter text;
  private final Deque<DrawingState> saved = new ArrayDeque<>();
  private final double[] point = new double[2];
  private DrawingState state;
  private COSDictionary resources;
  private int formDepth;

  /** How many of the saved states belong to the content that drew the current form. */
  private int outerStates;

  private PageScanner(PDPage page, FontMaps fonts, StepCount steps) {
    this.steps = steps;
    this.fonts = fonts;
    PDRectangle crop = page.getCropBox();
    int quarterTurns = page.getRotation() / 90;
    boolean sideways = quarterTurns % 2 == 1;
    Box view =
        new Box(
            0,
            0,
            sideways ? crop.getHeight() : crop.getWidth(),
            sideways ? crop.getWidth() : crop.getHeight());
    AffineTransform toView = AffineTransform.getTranslateInstance(view.centreX(), view.centreY());
    toView.quadrantRotate(quarterTurns);
    toView.scale(1, -1);
    toView.translate(
        -crop.getLowerLeftX() - crop.getWidth() / 2, -crop.getLowerLeftY() - crop.getHeight() / 2);
    state = new DrawingState(toView);
    canvas = new Canvas(view, steps);
    text = new Typesetter(canvas);
    resources =
        page.getResources() == null ? new COSDictionary() : page.getResources().getCOSObject();
  }

  static PageInk scan(PDPage page, int number, FontMaps fonts, StepCount steps) throws IOException {
    steps.startPage(page);
    PageScanner scanner = new PageScanner(page, fonts, steps);
    scanner.run(page.getContentStreams());
    return scanner.canvas.ink(number);
  }

  private void run(Iterator<PDStream> streams) throws IOException {
    PageContent content = new PageContent();
    while (streams.hasNext()) {
      content.continueIn(streams.next().toByteArray());
      while (content.next()) {
        steps.add(1);
        draw(content);
      }
    }
  }

  /** An operator that lacks operands is passed over. */
  private void draw(PageContent step) throws IOException {
    int count = step.count();
    switch (step.operator()) {
      case "m", "l", "c", "v", "y" -> {
        if (count >= 2) {
          place(step.number(count - 2), step.number(count - 1));
          switch (step.operator().charAt(0)) {
            case 'm' -> canvas.moveTo(point[0], point[1]);
            case 'l' -> canvas.lineTo(point[0], point[1]);
            default -> canvas.curveTo(point[0], point[1]);
          }
        }
      }
      case "re" -> {
        if (count == 4) {
          rectangle(step.number(0), step.number(1), step.number(2), step.number(3));
        }
      }
      case "q" -> save();
      case "Q" -> restore();
      case "cm" -> state.toView.concatenate(matrix(step));
      case "h" -> canvas.closePath();
      case "W", "W*" -> canvas.clip();
      case "n" -> canvas.endPath();
      case "S" -> canvas.stroke();
      case "f", "F", "f*" -> canvas.fill(state.opacity == 1);
      case "s", "B", "B*", "b", "b*" -> canvas.closeAndStroke();
      case "g", "rg", "k" -> canvas.setFill(lightness(step));
      case "G", "RG", "K" -> canvas.setStroke(lightness(step));
      // One component may be a tint or an index, where 1 is not white.
      case "sc", "scn" -> canvas.setFill(count < 3 ? 0 : lightness(step));
      case "SC", "SCN" -> canvas.setStroke(count < 3 ? 0 : lightness(step));
      case "cs" -> canvas.setFill(0);
      case "CS" -> canvas.setStroke(0);
      case "gs" -> {
        if (resource(COSName.EXT_G_STATE, step) instanceof COSDictionary settings) {
          state.opacity = settings.getFloat(COSName.CA_NS, (float) state.opacity);
        }
      }
      case "ID" -> drawImage();
      case "Do" -> drawObject(resource(COSName.XOBJECT, step));
      default -> write(step);
    }
  }

  private void write(PageContent step) throws IOException {
    double first = step.count() > 0 ? step.number(0) : 0;
    double second = step.count() > 1 ? step.number(1) : 0;
    switch (step.operator()) {
      case "BT" -> text.startLine(new AffineTransform());
      case "Tm" -> text.startLine(matrix(step));
      case "Td" -> text.moveLine(first, second);
      case "TD" -> {
        state.leading = -second;
        text.moveLine(first, second);
      }
      case "T*" -> text.moveLine(0, -state.leading);
      case "Tc" -> state.letterSpacing = first;
      case "Tw" -> state.wordSpacing = first;
      case "Tz" -> state.stretch = first / 100;
      case "TL" -> state.leading = first;
      case "Ts" -> state.rise = first;
      case "Tr" -> state.textMode = (int) first;
      case "Tf" -> {
        state.font =
            resource(COSName.FONT, step) instanceof COSDictionary font ? fonts.of(font) : null;
        state.fontSize = first;
      }
      case "Tj" -> show(step, false);
      case "TJ" -> show(step, true);
      case "'", "\"" -> {
        if (step.count() == 2) {
          state.wordSpacing = first;
          state.letterSpacing = second;
        }
        text.moveLine(0, -state.leading);
        show(step, false);
      }
      default -> {}
    }
  }

  private void show(PageContent step, boolean shifted) throws IOException {
    text.show(step, shifted, state, state.font != null ? state.font : fonts.standIn());
  }

  private void save() {
    saved.push(state.copy());
    steps.nest(saved.size());
    canvas.save();
  }

  private void restore() {
    if (saved.size() > outerStates) {
      state = saved.pop();
      canvas.restore();
    }
  }

  private @Nullable COSBase resource(COSName kind, PageContent step) {
    COSDictionary named = resources.getCOSDictionary(kind);
    return named == null ? null : named.getDictionaryObject(step.name());
  }

  private void drawObject(@Nullable COSBase object) throws IOException {
    if (!(object instanceof COSStream stream)) {
      return;
    }
    COSName kind = stream.getCOSName(COSName.SUBTYPE);
    if (COSName.IMAGE.equals(kind)) {
      drawImage();
    } else if (COSName.FORM.equals(kind) && formDepth < MAX_FORM_DEPTH) {
      drawForm(new PDFormXObject(stream));
    }
  }

  private void drawImage() {
    Rectangle2D box =
        state.toView.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1)).getBounds2D();
    canvas.picture(new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
  }

  private void drawForm(PDFormXObject form) throws IOException {
    steps.run(form.getContentStream());
    save();
    COSDictionary outerResources = resources;
    int outer = outerStates;
    outerStates = saved.size();
    resources = form.getResources() == null ? resources : form.getResources().getCOSObject();
    state.toView.concatenate(form.getMatrix().createAffineTransform());
    PDRectangle frame = form.getBBox();
    if (frame != null) {
      rectangle(frame.getLowerLeftX(), frame.getLowerLeftY(), frame.getWidth(), frame.getHeight());
      canvas.clip();
      canvas.endPath();
    }
    formDepth++;
    run(List.of(form.getContentStream()).iterator());
    formDepth--;
    while (saved.size() > outerStates) {
      restore();
    }
    outerStates = outer;
    resources = outerResources;
    restore();
  }

  private void rectangle(double x, double y, double width, double height) {
    place(x, y);
    canvas.moveTo(point[0], point[1]);
    for (int corner = 1; corner <= 3; corner++) {
      place(corner < 3 ? x + width : x, corner > 1 ? y + height : y);
      canvas.lineTo(point[0], point[1]);
    }
    canvas.closePath();
  }

  private void place(double x, double y) {
    point[0] = x;
    point[1] = y;
    state.toView.transform(point, 0, point, 0, 1);
  }

  private static AffineTransform matrix(PageContent step) {
    return step.count() < 6
        ? new AffineTransform()
        : new AffineTransform(
            step.number(0),
            step.number(1),
            step.number(2),
            step.number(3),
            step.number(4),
            step.number(5));
  }

  /** From 0 for any strong colour to 1 for white. */
  private static double lightness(PageContent colour) {
    double least = colour.count() == 0 ? 0 : 1;
    for (int i = 0; i < colour.count(); i++) {
      least = Math.min(least, colour.count() == 4 ? 1 - colour.number(i) : colour.number(i));
    }
    return least;
  }
}
