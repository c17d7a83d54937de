#pragma once

#include "core/sim/readout.h"
#include "core/sim/sparse_memory.h"

#include <QJsonObject>

namespace camtune::sim {

/// The registers of a simulated GenICam camera, and what it does when they are written. The description says where each
/// feature lies. What a feature does is in no description, so that goes by its name.
class GenicamRegisters {
public:
    static Result<std::unique_ptr<GenicamRegisters>> create(const QByteArray& file, const Options& options);

    const GenicamXml& xml() const { return *xml_; }
    void read(std::uint64_t address, std::span<std::uint8_t> bytes) const { live_.read(address, bytes, banks_); }
    /// Gives the command that it has run, if any.
    QString write(std::uint64_t address, ByteView bytes);
    void powerOn();

    QSize sensorSize() const { return sensor_; }
    const Readout& readout();
    /// Nothing for a feature that the description lacks.
    std::optional<QString> value(const QString& feature) const { return map_->get(feature); }
    /// As the camera itself would, whatever locks it.
    void put(const QString& feature, const QString& value);
    std::vector<QPoint> defects();
    void setDefects(const std::vector<QPoint>& pixels);

    /// Runs `look`, and then undoes what it has written.
    void aside(const std::function<void()>& look);

    QJsonObject state() const;
    bool restore(const QJsonObject& state);
    /// The settings that it holds now, and would hold after a power cycle, in a form that can only be compared.
    QString liveState();
    QString storedState();

private:
    /// The names of one maker's defect list.
    struct ListNames {
        const char* correction;
        const char* index;
        const char* count;
        const char* active;
        const char* x;
        const char* y;
        const char* save;
    };
    /// A write that runs a command.
    struct Trigger {
        Bytes code;
        QString command;
        QString selected; ///< The value of its selector, if only the code or the address tells that.
    };

    GenicamRegisters() = default;
    std::optional<NodePlace> placeOf(const QString& feature) const;
    void findBanks();
    void findTriggers();
    void fillTables();
    void run(const Trigger& trigger);
    void load(const QString& set);
    void afterWrite(std::uint64_t address);
    /// Takes LUTValueAll and the defects from `source`, for a camera whose sets do not hold them.
    void copyTables(const SparseMemory& source);
    double number(const QStringList& names, double fallback, const QString& selector = {},
                  const QString& selected = {});
    std::vector<Sample> toneTable();
    Readout makeReadout();

    GenicamXmlPtr xml_;
    std::unique_ptr<NodeMap> map_;
    SparseMemory live_;
    SparseMemory factory_;
    std::map<QString, SparseMemory> sets_;
    std::vector<QPoint> savedDefects_;
    SparseMemory::Banks banks_;
    std::multimap<std::uint64_t, Trigger> triggers_;
    std::pair<std::uint64_t, Bytes> lastWritten_; ///< Through `map_`.
    const ListNames* list_ = nullptr;
    std::optional<int> nextStep_; ///< Between LUTStart and LUTEnd.
    QSize sensor_;
    bool setsKeepTables_ = true;
    std::optional<Readout> readout_;
};

} // namespace camtune::sim
