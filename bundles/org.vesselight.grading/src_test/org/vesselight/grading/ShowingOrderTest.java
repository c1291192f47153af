package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.vesselight.grading.internal.ShowingOrder;

class ShowingOrderTest {
    private static List<Showing> order(long seed, String reader, int cases, int methods, double repeats) {
        Protocol protocol = new Protocol("", List.of(Criterion.OVERALL), Scale.DEFAULT, seed, repeats);
        return ShowingOrder.of(protocol, reader, Synthetic.names("C", cases), Synthetic.names("M", methods));
    }

    @Test
    void everyDesignShowsAllStimuliWithCasesApartAndRepeatsAfterTheirFirstShowing() {
        for (int cases = 1; cases <= 12; cases++) {
            for (int methods : new int[] {1, 2, 8}) {
                for (double repeats : new double[] {0, 0.1, 0.5, 1}) {
                    List<Showing> order = order(cases * 31L + methods, "R", cases, methods, repeats);
                    assertEquals(
                            cases * methods,
                            order.stream().filter(each -> each.number() == 1).count());
                    assertEquals(
                            cases * methods + Math.round(repeats * (cases * methods)), new HashSet<>(order).size());
                    assertSpaced(order, cases / 2);
                }
            }
        }
    }

    private static void assertSpaced(List<Showing> order, int gap) {
        for (int at = 0; at < order.size(); at++) {
            Showing here = order.get(at);
            assertTrue(order.subList(Math.max(0, at - gap), at).stream()
                    .noneMatch(each -> each.caseName().equals(here.caseName())));
            assertTrue(order.subList(0, at + 1).contains(new Showing("R", here.caseName(), here.method(), 1)));
        }
    }

    @Test
    void theSeedAndTheReaderDecideTheOrder() {
        Function<List<Showing>, List<String>> pictures = order ->
                order.stream().map(each -> each.caseName() + each.method()).toList();
        List<String> first = pictures.apply(order(1, "Ann", 11, 8, 0.1));
        assertEquals(first, pictures.apply(order(1, "Ann", 11, 8, 0.1)));
        assertNotEquals(first, pictures.apply(order(2, "Ann", 11, 8, 0.1)));
        assertNotEquals(first, pictures.apply(order(1, "Bo", 11, 8, 0.1)));
    }

    @Test
    void noMethodTendsToComeEarly() {
        Map<String, Double> meanPlace = new HashMap<>();
        int readers = 300;
        for (int reader = 0; reader < readers; reader++) {
            List<Showing> order = order(1, "R" + reader, 11, 8, 0);
            for (int at = 0; at < order.size(); at++) {
                meanPlace.merge(order.get(at).method(), at / (11.0 * readers), Double::sum);
            }
        }
        // The standard error is 25.4 / sqrt(3300) = 0.44 places.
        meanPlace.values().forEach(place -> assertEquals(43.5, place, 1.8));
    }
}
