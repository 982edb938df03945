package org.heliofmu.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays out a flow sheet whose boxes may stand anywhere, from the top down, by the Eclipse Layout Kernel. */
final class LayeredLayout {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    /** The kernel's model of a graph is not made for several threads. */
    static synchronized Placement of(FlowSheet sheet) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        // A cycle is opened where the flow, followed from the first box, comes back.
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        List<ElkNode> nodes = new ArrayList<>();
        for (FlowSheet.Box box : sheet.boxes()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(Placement.LETTER * (box.name().length() + 2), Placement.HEIGHT);
            nodes.add(node);
        }
        List<ElkEdge> edges = sheet.arrows().stream()
                .map(arrow -> ElkGraphUtil.createSimpleEdge(
                        nodes.get(sheet.boxes().indexOf(arrow.from())),
                        nodes.get(sheet.boxes().indexOf(arrow.to()))))
                .toList();
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new Placement(
                (int) Math.ceil(graph.getWidth()),
                (int) Math.ceil(graph.getHeight()),
                nodes.stream().map(node -> point(node.getX(), node.getY())).toList(),
                nodes.stream().map(node -> (int) node.getWidth()).toList(),
                edges.stream().map(edge -> route(edge.getSections().get(0))).toList());
    }

    private static int[] route(ElkEdgeSection way) {
        List<int[]> points = new ArrayList<>();
        points.add(point(way.getStartX(), way.getStartY()));
        way.getBendPoints().forEach(bend -> points.add(point(bend.getX(), bend.getY())));
        points.add(point(way.getEndX(), way.getEndY()));
        return points.stream().flatMapToInt(Arrays::stream).toArray();
    }

    private static int[] point(double x, double y) {
        return new int[] {(int) Math.round(x), (int) Math.round(y)};
    }
}
