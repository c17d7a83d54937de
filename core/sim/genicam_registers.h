#pragma once

#include "core/sim/device.h"
#include "core/sim/genicam_automatics.h"
#include "core/sim/genicam_commands.h"
#include "core/sim/genicam_file_store.h"
#include "core/sim/genicam_flat_field.h"
#include "core/sim/readout.h"
#include "core/sim/sparse_memory.h"

#include <QJsonObject>

namespace camtune::sim {

/// The registers of a simulated GenICam camera, and what it does when they are written. The description says where each
/// feature lies. What a feature does is in no description, so that goes by its name.
class GenicamRegisters {
public:
    static Result<std::unique_ptr<GenicamRegisters>> create(const QByteArray& file, Device& device);

    const GenicamXml& xml() const { return *xml_; }
    /// These two are the host's.
    void read(std::uint64_t address, std::span<std::uint8_t> bytes);
    /// Gives the command that it has run, if any.
    QString write(std::uint64_t address, ByteView bytes);
    /// Whether the host's request reaches several steps of the gamma table.
    bool isInTable(std::uint64_t address, std::size_t size);
    void passTime(TimePoint now);
    /// Takes the settings that it starts with.
    void powerOn();
    /// The same, and it drops all that was under way.
    void switchOn();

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
    /// It checks nothing, and runs no command.
    NodeMap& map() { return *map_; }
    void store(std::uint64_t address, ByteView bytes) { live_.write(address, bytes, banks_); }
    std::optional<NodePlace> placeOf(const QString& feature) const;
    /// What the command would write, and where.
    std::pair<std::uint64_t, Bytes> writeOf(const QString& command);
    GenicamFileStore& files() { return *files_; }

    QStringList commandsRun; ///< The last few.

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

    explicit GenicamRegisters(Device& device) : device_(device) {}
    void findBanks();
    void fillTables();
    void run(const GenicamCommands::Call& call);
    /// As a camera does that tells of its locks in registers, and not through TLParamsLocked.
    void lockForStream(bool locked);
    /// For a camera that shows the table that is selected at LUTAddress, in big-endian words of 16 bits. It gives each
    /// whole word of the request to `use`, with its step selected. False for any other address.
    bool throughTableMemory(std::uint64_t address, std::size_t size, const std::function<void(std::size_t place)>& use);
    void load(const QString& set);
    void afterWrite(std::uint64_t address);
    /// Takes LUTValueAll and the defects from `source`, for a camera whose sets do not hold them.
    void copyTables(const SparseMemory& source);
    double number(const QStringList& names, double fallback, const QString& selector = {},
                  const QString& selected = {});
    std::vector<Sample> toneTable();
    /// `gains` are those of red, green and blue, which come between the filters and the matrix.
    ColourMatrix colourMix(const LinearRgb& gains, bool isRaw);
    Readout makeReadout();

    Device& device_;
    TimePoint now_;
    GenicamXmlPtr xml_;
    std::unique_ptr<NodeMap> map_;
    SparseMemory live_;
    SparseMemory factory_;
    std::map<QString, SparseMemory> sets_;
    std::vector<QPoint> savedDefects_;
    SparseMemory::Banks banks_;
    std::optional<GenicamCommands> commands_;
    std::optional<GenicamFileStore> files_;
    std::optional<GenicamFlatField> flat_;
    std::optional<GenicamAutomatics> automatics_;
    std::pair<std::uint64_t, Bytes> lastWritten_; ///< Through `map_`.
    const ListNames* list_ = nullptr;
    std::optional<int> nextStep_; ///< Between LUTStart and LUTEnd.
    QSize sensor_;
    std::optional<Readout> readout_;
};

} // namespace camtune::sim
