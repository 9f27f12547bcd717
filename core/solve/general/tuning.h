// The numbers that steer the general search.
#pragma once

namespace timebox {

struct GeneralTuning {
    // The shares of the moves. More of one kind means fewer of the others.
    static constexpr double reassigning = 0.25; ///< The task gets a drawn device,
    static constexpr double loosening = 0.5;    ///< or else may choose one anew.
    static constexpr double staying = 0.15;     ///< It keeps its place in the list.
    static constexpr double swapping = 0.5;     ///< It changes places with another,
    static constexpr double trading = 0.5;      ///< and devices too.
    static constexpr double rippling = 0.15;    ///< Those behind it choose their devices anew:
    static constexpr int ripplePerDevice = 2;   ///< at most so many for each device.
    static constexpr double farthestShift =
        1.5;                                ///< In lengths of the list. Each order of magnitude up to it is as likely.
    static constexpr double mostThrift = 3; ///< Quick devices against early ends.

    // Annealing steers its temperature by the share of losses that it takes: leaving a valley against staying good.
    static constexpr double firstLossShare = 0.1;
    static constexpr double lastLossShare = 0.002;
    static constexpr double movesToStartHot = 10; ///< Times the square of the tasks. With fewer, it starts cooler.
    static constexpr double steering = 0.05;      ///< Quick adapting against swinging.
    static constexpr double movesToSettle = 300;  ///< Times the square of the tasks: small projects end sooner.

    // What work counts as, in steps of a Budget.
    static constexpr double stepsPerLook = 200; ///< A prompt stop against the cost of reading the clock.
    static constexpr double stepsPerList = 1;
    static constexpr double stepsPerTask = 0.15;
    static constexpr double stepsPerPlayedTask = 1;
};

} // namespace timebox
