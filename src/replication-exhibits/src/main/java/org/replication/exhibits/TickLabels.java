package org.replication.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The labels of one axis, wrapped, shrunk, turned or thinned until they do not touch. */
final class TickLabels {
    private static final double SMALLEST = 5.5;

    private final List<Axis.Tick> ticks = new ArrayList<>();
    private final List<List<String>> lines = new ArrayList<>();
    private final Scale scale;
    private Lettering lettering;
    private double degrees;

    private TickLabels(Scale scale) {
        this.scale = scale;
        lettering = scale.axis.categorical ? Theme.TICK.colored(Theme.INK) : Theme.TICK;
    }

    /**
     * @param leftRoom how far a slanted label may reach to the left of the axis
     * @param depth how far an upright one may reach down
     */
    static TickLabels below(Scale scale, double length, double leftRoom, double depth) {
        TickLabels labels = new TickLabels(scale);
        double pitch = labels.pitch(length);
        Lettering lettering = labels.lettering;
        boolean level = !scale.axis.categorical
                || scale.ticks.stream()
                        .allMatch(tick -> lettering.width(List.of(tick.label().split("\\s", -1))) <= pitch - 3
                                && lettering.wrap(tick.label(), pitch - 3).size() <= 3);
        if (level) {
            labels.keep(length, scale.axis.categorical ? pitch - 3 : length, kept -> lettering.width(kept) + 2.9);
            return labels;
        }
        boolean slants = pitch >= 12
                && scale.ticks.stream()
                        .allMatch(tick -> 0.71 * lettering.width(tick.label()) + 5 <= depth
                                && 0.71 * lettering.width(tick.label()) + 3
                                        <= leftRoom + scale.share(tick.value()) * length);
        labels.degrees = slants ? 45 : 90;
        labels.shrink(length, slants ? Double.POSITIVE_INFINITY : depth);
        return labels;
    }

    static TickLabels beside(Scale scale, double length, double room) {
        TickLabels labels = new TickLabels(scale);
        labels.shrink(length, scale.axis.categorical ? room : 2 * room);
        return labels;
    }

    double width() {
        return IntStream.range(0, ticks.size())
                .mapToDouble(i -> lettering(ticks.get(i)).width(lines.get(i)))
                .max()
                .orElse(0);
    }

    /** How far labels under a horizontal axis reach down. */
    double depth() {
        if (degrees != 0) {
            return degrees == 90 ? width() + 2 : 0.71 * width() + lettering.size();
        }
        return lines.stream().mapToInt(List::size).max().orElse(0) * lettering.leading();
    }

    /** How far labels under a horizontal axis stick out beyond one of its ends. */
    double overhang(double length, boolean right) {
        double overhang = 0;
        for (int i = 0; i < ticks.size() && degrees == 0; i++) {
            double share = scale.share(ticks.get(i).value());
            overhang = Math.max(
                    overhang,
                    lettering.width(lines.get(i)) / 2 - length * (right == scale.axis.reversed ? share : 1 - share));
        }
        return overhang;
    }

    void paintBelow(Scene scene, DoubleUnaryOperator place, double top) {
        for (int i = 0; i < ticks.size(); i++) {
            double x = place.applyAsDouble(ticks.get(i).value());
            List<String> label = lines.get(i);
            if (degrees == 0) {
                scene.lines(label, lettering, x, top, Scene.CENTER);
                continue;
            }
            for (int line = 0; line < label.size(); line++) {
                double shift = (line - (label.size() - 1) / 2.0) * lettering.leading();
                scene.turned(
                        label.get(line), lettering, x + shift, top + (degrees == 90 ? 1 : 3), Scene.RIGHT, degrees);
            }
        }
        remark(scene);
    }

    void paintBeside(Scene scene, DoubleUnaryOperator place, double right) {
        for (int i = 0; i < ticks.size(); i++) {
            double top =
                    place.applyAsDouble(ticks.get(i).value()) - lines.get(i).size() * lettering.leading() / 2;
            scene.lines(lines.get(i), lettering(ticks.get(i)), right, top, Scene.RIGHT);
        }
        remark(scene);
    }

    private Lettering lettering(Axis.Tick tick) {
        return new Lettering(lettering.size(), scale.axis.headings.contains(tick.value()), lettering.color());
    }

    private void remark(Scene scene) {
        if (scale.axis.categorical && ticks.size() < scale.ticks.size()) {
            scene.remark("only " + ticks.size() + " of " + scale.ticks.size()
                    + " categories have room for a label; enlarge the figure");
        }
    }

    private double pitch(double length) {
        double pitch = scale.axis.categorical ? length * (scale.share(1) - scale.share(0)) : length;
        for (int i = 1; i < scale.ticks.size(); i++) {
            pitch = Math.min(
                    pitch,
                    length
                            * (scale.share(scale.ticks.get(i).value())
                                    - scale.share(scale.ticks.get(i - 1).value())));
        }
        return pitch;
    }

    /** For labels that stand across the axis, and so take room along it by their height. */
    private void shrink(double length, double room) {
        double pitch = pitch(length);
        while (scale.axis.categorical
                && lettering.size() > SMALLEST
                && scale.ticks.stream().anyMatch(tick -> lettering.height(tick.label(), room) > pitch)) {
            lettering = lettering.sized(lettering.size() - 0.5);
        }
        keep(length, room, kept -> kept.size() * lettering.leading() - 0.2 * lettering.size());
    }

    private void keep(double length, double room, ToDoubleFunction<List<String>> need) {
        double taken = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : scale.ticks) {
            List<String> label = lettering.wrap(tick.label(), room);
            double middle = scale.share(tick.value()) * length;
            double half = need.applyAsDouble(label) / 2;
            if (middle - half >= taken) {
                ticks.add(tick);
                lines.add(label);
                taken = middle + half;
            }
        }
    }
}
