#pragma once

#include "core/base/stop.h"
#include "core/base/text.h"
#include "core/base/timing.h"

namespace camtune {

/// The way to a camera, as far as a job must know it: its clock, its troubles, and whether the user has asked to stop.
class Line {
public:
    /// No camera is assumed to be switched off and on again in less.
    static constexpr Duration quickestRestart = 300ms;

    Line(const Line&) = delete;
    Line& operator=(const Line&) = delete;
    virtual ~Line() = default;

    virtual TimePoint now() const = 0;
    /// Counts the times at which the camera could have been switched off and on unseen.
    virtual std::size_t interruptions() = 0;
    /// Counts the questions whose reply was missing or cut short.
    virtual std::size_t unanswered() const = 0;
    /// Counts the exchanges that went wrong in any way.
    virtual std::size_t faults() const = 0;

    /// Fails once a stop has been asked for.
    Result<> requireRunning() const { return stop() != Stop::No && unstoppable_ == 0 ? stopped() : Result<>(); }

    /// While one exists, a stop does not end the job. It is for steps that must not be left half done.
    class Unstoppable {
    public:
        explicit Unstoppable(Line& line) : line_(line) { ++line_.unstoppable_; }
        ~Unstoppable() { --line_.unstoppable_; }
        Unstoppable(const Unstoppable&) = delete;
        Unstoppable& operator=(const Unstoppable&) = delete;

    private:
        Line& line_;
    };

protected:
    explicit Line(const StopFlag* stop) : stop_(stop) {}
    Stop stop() const { return stop_ ? stop_->load() : Stop::No; }

private:
    const StopFlag* stop_;
    int unstoppable_ = 0;
};

} // namespace camtune
