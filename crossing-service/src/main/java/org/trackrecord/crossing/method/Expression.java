package org.trackrecord.crossing.method;

import static java.lang.Double.parseDouble;

import java.util.Collections;
import java.util.function.ToDoubleFunction;
import org.trackrecord.input.Numbers;

/**
 * Arithmetic that can be computed, written out and put in a spreadsheet, so that the three cannot differ. Numbers are
 * given as they are to be written. StrictMath gives the same digits on every machine.
 *
 * @param cell a spreadsheet's formula, with each input's name in braces
 */
record Expression(String text, String cell, ToDoubleFunction<RiskInputs> function) {

    static final Expression MOMENT = new Expression("moment", "{moment}", RiskInputs::moment);
    static final Expression VEHICLES = new Expression("vehiclesPerDay", "{vehicles}", RiskInputs::vehiclesPerDay);
    static final Expression SPEED = new Expression("trainSpeedKmh", "{speed}", RiskInputs::trainSpeedKmh);

    /** A spreadsheet has no minus infinity, so a very low number stands for it. */
    static final Expression LN_MOMENT =
            new Expression("ln(moment)", "IF({moment}>0,LN({moment}),-1E+99)", at -> StrictMath.log(at.moment()));

    static Expression number(String written) {
        double value = parseDouble(written);
        return new Expression(written, Numbers.plain(value), at -> value);
    }

    double valueAt(RiskInputs at) {
        return function.applyAsDouble(at);
    }

    Expression plus(Expression term) {
        return new Expression(text + " + " + term.text, cell + "+" + term.cell, at -> valueAt(at) + term.valueAt(at));
    }

    Expression minus(Expression term) {
        return new Expression(text + " − " + term.text, cell + "-" + term.cell, at -> valueAt(at) - term.valueAt(at));
    }

    Expression times(Expression factor) {
        return new Expression(
                text + " × " + factor.text, cell + "*" + factor.cell, at -> valueAt(at) * factor.valueAt(at));
    }

    /** A whole power is multiplied out, factor by factor. */
    Expression timesPower(Expression base, String exponent) {
        double power = parseDouble(exponent);
        ToDoubleFunction<RiskInputs> product = power == Math.rint(power)
                ? Collections.nCopies((int) power, base).stream().reduce(this, Expression::times).function
                : at -> valueAt(at) * StrictMath.pow(base.valueAt(at), power);
        return new Expression(
                text + " × " + base.text + "^" + exponent, cell + "*" + base.cell + "^" + exponent, product);
    }

    Expression timesSignedFourthRoot(Expression of) {
        return new Expression(
                text + " × sign(" + of.text + ") × |" + of.text + "|^0.25",
                cell + "*SIGN(" + of.cell + ")*ABS(" + of.cell + ")^0.25",
                at -> valueAt(at) * Math.signum(of.valueAt(at)) * Math.sqrt(Math.sqrt(Math.abs(of.valueAt(at)))));
    }

    Expression atLeastZero() {
        return new Expression("max(0, " + text + ")", "MAX(0," + cell + ")", at -> Math.max(0, valueAt(at)));
    }

    /** Tells the reader when the expression applies. */
    Expression where(String condition) {
        return new Expression(text + " (" + condition + ")", cell, function);
    }
}
