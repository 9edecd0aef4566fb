package dev.kleene.app.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where the parts of a diagram go, as ELK places them. ELK takes a second to load, so nothing else
 * names it.
 *
 * @param entries for each initial node, in order, the route of the arrow into it
 */
record Layout(Box page, List<Box> nodes, List<Route> arrows, List<Route> entries) {
  static final double LETTER_WIDTH = 8.5;

  private static final double STATE_SIZE = 40;
  private static final double LINE_HEIGHT = 18;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** A place on the page. */
  record Point(double x, double y) {}

  /** A rectangle, by its centre. */
  record Box(Point centre, double width, double height) {}

  /** The control points of a curve, and the centre of its label. */
  record Route(List<Point> points, Point label) {}

  static synchronized Layout of(Diagram diagram) {
    ElkNode graph = graph(diagram.isTree());
    List<ElkNode> nodes = new ArrayList<>();
    List<ElkEdge> entries = new ArrayList<>();
    for (Diagram.Node node : diagram.nodes()) {
      ElkNode entry = node.initial() ? ElkGraphUtil.createNode(graph) : null;
      ElkNode shape = ElkGraphUtil.createNode(graph);
      double across = Math.max(STATE_SIZE, width(Views.shortened(node.label())) + 14);
      shape.setDimensions(
          diagram.isTree() ? Math.max(30, width(node.label()) + 14) : across,
          diagram.isTree() ? 30 : across);
      nodes.add(shape);
      if (entry != null) {
        entry.setDimensions(1, 1);
        entries.add(ElkGraphUtil.createSimpleEdge(entry, shape));
      }
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (Diagram.Arrow arrow : diagram.arrows()) {
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(arrow.from()), nodes.get(arrow.to()));
      if (!arrow.brief().isEmpty()) {
        ElkLabel label = ElkGraphUtil.createLabel(arrow.brief(), edge);
        label.setDimensions(width(arrow.brief()) + 4, LINE_HEIGHT);
        // Beside two parallel arrows a label could belong to either; on its arrow it cannot.
        label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, arrow.from() != arrow.to());
      }
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new Interruptible());
    return new Layout(
        box(graph),
        nodes.stream().map(Layout::box).toList(),
        edges.stream().map(Layout::route).toList(),
        entries.stream().map(Layout::route).toList());
  }

  /** ELK reports here between its steps, which is the only chance to stop it. */
  private static final class Interruptible extends NullElkProgressMonitor {
    @Override
    public boolean begin(String name, float totalWork) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return true;
    }

    @Override
    public IElkProgressMonitor subTask(float work) {
      return this;
    }
  }

  private static ElkNode graph(boolean isTree) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(16));
    graph.setProperty(LayeredOptions.DIRECTION, isTree ? Direction.DOWN : Direction.RIGHT);
    graph.setProperty(
        LayeredOptions.EDGE_ROUTING, isTree ? EdgeRouting.POLYLINE : EdgeRouting.SPLINES);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, isTree ? 12.0 : 28.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, isTree ? 24.0 : 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 20.0);
    if (isTree) {
      // The order of operands is part of the meaning.
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
      graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
      graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }
    return graph;
  }

  /** In a monospaced font, ideographs and emoji take about two places. */
  static double width(String label) {
    return LETTER_WIDTH * label.codePoints().map(letter -> letter >= 0x2E80 ? 2 : 1).sum();
  }

  private static Box box(ElkShape shape) {
    Point centre =
        new Point(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2);
    return new Box(centre, shape.getWidth(), shape.getHeight());
  }

  private static Route route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    for (ElkBendPoint bend : section.getBendPoints()) {
      points.add(new Point(bend.getX(), bend.getY()));
    }
    points.add(new Point(section.getEndX(), section.getEndY()));
    return new Route(
        points, edge.getLabels().isEmpty() ? points.get(0) : box(edge.getLabels().get(0)).centre);
  }
}
