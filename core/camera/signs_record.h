#pragma once

#include "core/device/driver.h"
#include "core/device/unit.h"

namespace camtune {

constexpr int signsRecordFormat = 1;

/// The file of a SignsRecord.
struct SignsFile {
    /// Each register of the calibration and each occupied slot by a name, so that one comparison serves both.
    using Cells = std::map<QString, QString>;

    QString serialNumber; ///< Only a unit record of format 1 has one.
    QString port;
    Cells live;
    Cells stored;
    Cells storing;                             ///< Only a unit record of format 1 has these.
    Cells coming;                              ///< What a change that may have been cut off was about to write.
    std::set<std::pair<QString, QString>> had; ///< Both ends of every change.

    static QString folderOf(const Description& description, bool simulated);
    /// The newest comes first.
    static QStringList pathsIn(const QString& folder);
    static Result<SignsFile> read(const QString& path);
    /// Gives the path of a new file, which is then the newest.
    Result<QString> writeInto(const QString& folder) const;
};

/// Recognises a unit without a serial number by its signs: the stored calibration and the defect table. They are
/// either as CamTune left them, or as the unit has stored them.
class SignsRecord {
public:
    /// It writes no file. A file that cannot be read gives a warning.
    static SignsRecord find(const Description& description, const ConnectOptions& options, const UnitSigns& present,
                            DriverObserver& warnings);

    /// Whether CamTune has changed this unit before.
    bool isKnown() const { return isKnown_; }
    bool hasSigns(const UnitSigns& signs) const;
    /// What it holds after a power cycle, as far as is known.
    DefectEntries storedDefects() const;
    /// Whether CamTune left it with changes that were not stored, and it no longer holds them.
    bool hasLostChanges() const { return hasLostChanges_; }
    /// The unit has had these signs if every difference from the present ones is one that CamTune made.
    bool hasHad(const UnitSigns& signs) const;

    /// Must succeed before the change is made. What `wanted` leaves out stays.
    Result<> beforeChange(const UnitSigns& wanted);
    Result<> afterChange(const UnitSigns& reached);
    Result<> afterStoringDefects();
    /// For a unit that is given another's calibration and defects. From then on only its port tells the two apart.
    Result<> tieToPort(const QString& port);

private:
    /// The present cells, with `signs` on top.
    SignsFile::Cells cellsWith(const UnitSigns& signs) const;
    /// Goes on from the present signs. False if the record is another unit's.
    bool continueWith(const UnitSigns& present, const QString& port);
    void moveTo(const UnitSigns& signs);
    Result<> save();

    QString folder_;
    QString path_; ///< Of the file that the next save replaces. Empty for a new record.
    SignsFile file_;
    bool isKnown_ = false;
    bool hasLostChanges_ = false;
};

} // namespace camtune
