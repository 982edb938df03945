package org.heliofmu.description;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places the boxes of a flow sheet that may stand anywhere, from the top down, by the Eclipse Layout Kernel. */
final class LayeredLayout {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    /** The room is a factor on the spaces. The kernel's model of a graph is not made for several threads. */
    static synchronized Placement of(FlowSheet sheet, int room) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        // A cycle is opened where the flow, followed from the first box, comes back.
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        double pitch = room * Placement.LETTER;
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(room * Placement.MARGIN));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 3 * pitch);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 3 * pitch);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 2 * pitch);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 2 * pitch);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, pitch);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, pitch);
        List<ElkNode> nodes = new ArrayList<>();
        for (FlowSheet.Box box : sheet.boxes()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(Placement.widthOf(box, sheet, room), Placement.HEIGHT);
            nodes.add(node);
        }
        // The kernel leaves space for these. Its own routes are not used, because two of them can touch.
        for (FlowSheet.Arrow arrow : sheet.arrows()) {
            ElkGraphUtil.createSimpleEdge(
                    nodes.get(sheet.boxes().indexOf(arrow.from())),
                    nodes.get(sheet.boxes().indexOf(arrow.to())));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new Placement(
                snap(graph.getWidth()),
                snap(graph.getHeight()),
                nodes.stream()
                        .map(node -> new Placement.Area(
                                snap(node.getX()), snap(node.getY()), snap(node.getWidth()), Placement.HEIGHT))
                        .toList());
    }

    private static int snap(double px) {
        return Placement.LETTER * (int) Math.round(px / Placement.LETTER);
    }
}
