#pragma once

#include "core/sim/device.h"

#include <set>

namespace camtune::sim {

/// What cameras with a description of commands have in common: requests, settings by name, and user sets.
class TextDevice : public Device {
public:
    using Values = std::map<QString, std::vector<int>>;

    Bytes powerOn() override;
    Baud baud() const override { return Baud{working_.at("baud").front()}; }
    Reply hear(std::uint8_t byte, TimePoint at) override;
    void dropCommand() override { line_.clear(); }
    void passTime(TimePoint now) override;
    Memories memories() override { return {}; }
    QJsonObject state() override;
    bool restore(const QJsonObject& saved) override;

    /// The settings by their commands, and the arrays "table", "defect x" and "defect y".
    Values& live() { return live_; }
    Values atPowerOn() const;
    int& working(const QString& name) { return working_.at(name).front(); }

protected:
    struct Setting {
        QString name;
        int factory = 0;
        int least = 0;
        int most = 0;
        std::set<int> gaps{}; ///< Codes in between that it does not take.
    };

    TextDevice(const Options& startOptions, char lastByte, Baud firstBaud);
    void declare(const std::vector<Setting>& settings);
    void declare(const QString& name, const std::vector<int>& factory);

    /// Whether what has been heard is a whole request. It may take away what is no part of one, such as a line end.
    virtual bool isWhole(QString& heard) const;
    /// `line` is as isWhole() has left it.
    virtual QString answer(const QString& line) = 0;
    /// For a command that was spoilt on its way.
    virtual QString misheard() = 0;
    /// Where the values of a write begin, or -1 for any other command.
    virtual qsizetype startOfValues(const QString& line) const = 0;

    bool has(const QString& name) const { return limits_.contains(name); }
    bool takes(const QString& name, int code) const;
    int value(const QString& name) const { return live_.at(name).front(); }
    QString serialNumber() const { return "SIM" + QString::number(options.unit).rightJustified(6, '0'); }
    /// Nothing unless all are whole numbers.
    static std::optional<std::vector<int>> numbersIn(const QString& text, const QString& separator);

    void saveSet(int number);
    /// Into the set that it starts with.
    void saveValue(const QString& name);
    /// It becomes the power-on set. One that was never saved holds the factory's values.
    void loadSet(int number);
    /// For a camera that keeps its tables apart from its sets.
    void saveTable(int number) { saved_["table " + QString::number(number)] = {{"table", live_.at("table")}}; }
    void loadTable(int number);
    /// With `confirmWithin`, the rate stays only if the same is asked again in that time.
    void changeBaud(Baud rate, std::optional<Duration> confirmWithin = {});
    /// For a calibration: `finish` runs after that time, unless the power goes.
    void startJob(const QString& name, Duration duration, std::function<void()> finish) {
        job_ = Job{name, now_ + duration, std::move(finish)};
    }
    bool isRunning(const QString& name) const { return job_ && job_->name == name; }
    /// It hears nothing for so long.
    void restart(Duration duration) { deafUntil_ = now_ + duration; }

    /// The table for each converter code. Its last entry stands for the code `lastInput`.
    std::vector<Sample> toneOfTable(double lastInput, int top = converterTop) const;
    /// The bad pixels that the factory has found.
    std::vector<BadPixel> factoryDefects() const;
    std::vector<BadPixel> allBadPixels() const {
        return badPixelsOf(options.unit, sensorSize(), options.badPixels + options.factoryDefects);
    }

    Values live_;
    Values working_; ///< What is neither a setting nor saved, such as a selector.
    bool tablesApart_ = false;

private:
    struct Job {
        QString name;
        TimePoint endsAt;
        std::function<void()> finish;
    };

    Values setNumber(int number) const;
    Values tableNumber(int number) const;

    char lastByte_;
    Baud firstBaud_;
    Values factory_;
    std::map<QString, Setting> limits_;
    std::map<QString, Values> saved_;
    QString line_;
    TimePoint now_;
    TimePoint deafUntil_;
    std::optional<TimePoint> confirmBy_;
    std::optional<Job> job_;
};

} // namespace camtune::sim
