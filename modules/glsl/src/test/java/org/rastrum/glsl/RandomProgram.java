package org.rastrum.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded program as GLSL, and as plain Java that runs one pixel. The two share nothing with the compiler. */
final class RandomProgram {
    private static final int VARIABLES = 5;
    private static final int ELEMENTS = 4;

    private final Random random;
    private final List<Piece<Function<State, Jump>>> functions = new ArrayList<>();
    private int counters;

    private enum Jump {
        NONE,
        BREAK,
        CONTINUE,
        RETURN
    }

    private record Piece<T>(String text, T run) {}

    private static final class State {
        final float[] v = new float[VARIABLES];
        final int[] k = new int[ELEMENTS];
    }

    RandomProgram(long seed) {
        random = new Random(seed);
        for (int i = 0; i < 3; i++) {
            functions.add(block(3, false));
        }
    }

    String source() {
        StringBuilder text = new StringBuilder("float v0, v1, v2, v3, v4; int k[4];\n");
        for (int i = 0; i < functions.size(); i++) {
            text.append("void f")
                    .append(i)
                    .append("() ")
                    .append(functions.get(i).text)
                    .append('\n');
        }
        return text + """
                int result(int pixel) {
                    v0 = float(pixel % 24) * 0.25 - 3.0; v1 = float(pixel / 24) * 0.5 - 6.0; v2 = data[0]; v3 = data[1];
                    v4 = 1.0; k = int[](pixel, 1, int(data[1]), 3);
                    f1(); f2();
                    return int(v0 * 64.0) + 31 * int(v1 * 64.0) + 961 * int(v2 * 64.0) + 29791 * int(v3 * 64.0)
                            + 7 * int(v4 * 64.0) + k[0] + 3 * k[1] + 5 * k[2] + 11 * k[3];
                }""";
    }

    int result(int pixel, float first, float second) {
        State s = new State();
        int row = pixel / 24;
        System.arraycopy(new float[] {pixel % 24 * 0.25f - 3, row * 0.5f - 6, first, second, 1}, 0, s.v, 0, VARIABLES);
        System.arraycopy(new int[] {pixel, 1, (int) second, 3}, 0, s.k, 0, ELEMENTS);
        call(1, s);
        call(2, s);
        int sum = s.k[0] + 3 * s.k[1] + 5 * s.k[2] + 11 * s.k[3];
        int[] weights = {1, 31, 961, 29_791, 7};
        for (int i = 0; i < VARIABLES; i++) {
            sum += weights[i] * (int) (s.v[i] * 64);
        }
        return sum;
    }

    private Jump call(int function, State state) {
        Jump last = functions.get(function).run.apply(state);
        return last == Jump.RETURN ? Jump.NONE : last;
    }

    private Piece<Function<State, Jump>> block(int depth, boolean inLoop) {
        List<Piece<Function<State, Jump>>> parts = Stream.generate(() -> statement(depth, inLoop))
                .limit(1 + random.nextInt(4))
                .toList();
        return new Piece<>(parts.stream().map(Piece::text).collect(Collectors.joining(" ", "{ ", " }")), s -> {
            Jump jump = Jump.NONE;
            for (int i = 0; i < parts.size() && jump == Jump.NONE; i++) {
                jump = parts.get(i).run.apply(s);
            }
            return jump;
        });
    }

    private Piece<Function<State, Jump>> statement(int depth, boolean inLoop) {
        Piece<Predicate<State>> test = condition();
        switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 0 -> {
                Jump jump =
                        inLoop ? List.of(Jump.BREAK, Jump.CONTINUE, Jump.RETURN).get(random.nextInt(3)) : Jump.RETURN;
                return new Piece<>(
                        "if (" + test.text + ") " + jump.name().toLowerCase(Locale.ROOT) + ";",
                        s -> test.run.test(s) ? jump : Jump.NONE);
            }
            case 1 -> {
                Piece<ToIntFunction<State>> index = integer(1);
                Piece<ToIntFunction<State>> value = integer(2);
                return plain(
                        "k[" + index.text + " & 3] = " + value.text + ";",
                        s -> s.k[index.run.applyAsInt(s) & 3] = value.run.applyAsInt(s));
            }
            case 2 -> {
                int callee = random.nextInt(functions.size() + 1) - 1;
                return callee < 0 ? plain(";", s -> {}) : new Piece<>("f" + callee + "();", s -> call(callee, s));
            }
            case 6, 7 -> {
                Piece<Function<State, Jump>> yes = block(depth - 1, inLoop);
                Piece<Function<State, Jump>> no = block(depth - 1, inLoop);
                return new Piece<>(
                        "if (" + test.text + ") " + yes.text + " else " + no.text,
                        s -> (test.run.test(s) ? yes : no).run.apply(s));
            }
            case 8 -> {
                return loop(depth);
            }
            case 9 -> {
                return choice(depth);
            }
            default -> {
                int target = random.nextInt(VARIABLES);
                Piece<Function<State, Float>> value = number(3);
                return plain(
                        "v" + target + " = clamp(" + value.text + ", -50.0, 50.0);",
                        s -> s.v[target] = Math.max(-50, Math.min(50, value.run.apply(s))));
            }
        }
    }

    private Piece<Function<State, Jump>> loop(int depth) {
        Piece<ToIntFunction<State>> limit = random.nextBoolean() ? integer(1) : new Piece<>("2", s -> 2);
        Piece<Function<State, Jump>> body = block(depth - 1, true);
        String i = "i" + counters++;
        return new Piece<>(
                "for (int " + i + " = 0; " + i + " < (" + limit.text + " & 3); " + i + "++) " + body.text, s -> {
                    Jump jump = Jump.NONE;
                    for (int count = 0;
                            jump != Jump.BREAK && jump != Jump.RETURN && count < (limit.run.applyAsInt(s) & 3);
                            count++) {
                        jump = body.run.apply(s);
                    }
                    return jump == Jump.RETURN ? jump : Jump.NONE;
                });
    }

    /** Case 0 falls through to case 1. */
    private Piece<Function<State, Jump>> choice(int depth) {
        Piece<ToIntFunction<State>> selector = integer(1);
        List<Piece<Function<State, Jump>>> cases =
                Stream.generate(() -> block(depth - 1, false)).limit(3).toList();
        return new Piece<>(
                "switch (%s & 3) { case 0: %s case 1: %s break; default: %s }"
                        .formatted(selector.text, cases.get(0).text, cases.get(1).text, cases.get(2).text),
                s -> {
                    int chosen = Math.min(2, selector.run.applyAsInt(s) & 3);
                    Jump jump = cases.get(chosen).run.apply(s);
                    return chosen == 0 && jump == Jump.NONE ? cases.get(1).run.apply(s) : jump;
                });
    }

    private static Piece<Function<State, Jump>> plain(String text, Consumer<State> effect) {
        return new Piece<>(text, s -> {
            effect.accept(s);
            return Jump.NONE;
        });
    }

    private Piece<Predicate<State>> condition() {
        Piece<Function<State, Float>> a = number(0);
        Piece<Function<State, Float>> b = number(0);
        int bit = 1 << random.nextInt(3);
        return switch (random.nextInt(3)) {
            case 0 -> new Piece<>(a.text + " < " + b.text, s -> a.run.apply(s) < b.run.apply(s));
            case 1 ->
                new Piece<>(
                        a.text + " >= " + b.text + " && (k[0] & " + bit + ") == 0",
                        s -> a.run.apply(s) >= b.run.apply(s) && (s.k[0] & bit) == 0);
            default -> new Piece<>(a.text + " > 2.0 || k[2] < k[3]", s -> a.run.apply(s) > 2 || s.k[2] < s.k[3]);
        };
    }

    private Piece<Function<State, Float>> number(int depth) {
        if (depth == 0) {
            int which = random.nextInt(VARIABLES + 1);
            float constant = random.nextInt(9) / 4f;
            return which < VARIABLES
                    ? new Piece<>("v" + which, s -> s.v[which])
                    : new Piece<>("" + constant, s -> constant);
        }
        Piece<Function<State, Float>> a = number(depth - 1);
        Piece<Function<State, Float>> b = number(random.nextInt(depth));
        Piece<Predicate<State>> test = condition();
        return switch (random.nextInt(7)) {
            case 0 -> new Piece<>("(" + a.text + " + " + b.text + ")", s -> a.run.apply(s) + b.run.apply(s));
            case 1 -> new Piece<>("(" + a.text + " - " + b.text + ")", s -> a.run.apply(s) - b.run.apply(s));
            case 2 -> new Piece<>("(" + a.text + " * " + b.text + ")", s -> a.run.apply(s) * b.run.apply(s));
            case 3 -> new Piece<>("min(" + a.text + ", " + b.text + ")", s -> Math.min(a.run.apply(s), b.run.apply(s)));
            case 4 -> new Piece<>("floor(" + a.text + ")", s -> (float) Math.floor(a.run.apply(s)));
            case 5 -> new Piece<>("sqrt(abs(" + a.text + "))", s -> (float) Math.sqrt(Math.abs(a.run.apply(s))));
            default ->
                new Piece<>(
                        "(" + test.text + " ? " + a.text + " : " + b.text + ")",
                        s -> (test.run.test(s) ? a : b).run.apply(s));
        };
    }

    private Piece<ToIntFunction<State>> integer(int depth) {
        int which = random.nextInt(ELEMENTS);
        if (depth == 0) {
            return random.nextBoolean()
                    ? new Piece<>("k[" + which + "]", s -> s.k[which])
                    : new Piece<>("int(v" + which + ")", s -> (int) s.v[which]);
        }
        Piece<ToIntFunction<State>> a = integer(depth - 1);
        Piece<ToIntFunction<State>> b = integer(depth - 1);
        return switch (random.nextInt(5)) {
            case 0 ->
                new Piece<>(
                        "(" + a.text + " * 3 + " + b.text + ")", s -> a.run.applyAsInt(s) * 3 + b.run.applyAsInt(s));
            case 1 ->
                new Piece<>(
                        "(" + a.text + " ^ " + b.text + " >> 1)",
                        s -> a.run.applyAsInt(s) ^ (b.run.applyAsInt(s) >> 1));
            case 2 -> new Piece<>("((" + a.text + " & 255) / 3)", s -> (a.run.applyAsInt(s) & 255) / 3);
            case 3 -> new Piece<>("k[" + a.text + " & 3]", s -> s.k[a.run.applyAsInt(s) & 3]);
            default -> a;
        };
    }
}
