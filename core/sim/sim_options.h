#pragma once

#include "core/base/timing.h"
#include "core/imaging/pixel_format.h"

#include <functional>
#include <optional>

namespace camtune::sim {

/// The chance of each, from 0 to 1, for every command.
struct Faults {
    double unheard = 0; ///< The command never arrives.
    double lost = 0;    ///< It is carried out, but the reply never arrives.
    double cut = 0;
    double split = 0;
    double late = 0;
    double garbled = 0;
    double refused = 0;
    double corrupt = 0; ///< A write is acknowledged, but one data byte has arrived wrong.
    double ignored = 0; ///< A write is acknowledged, and has no effect.
    double failed = 0;  ///< A GenICam camera's save fails, which it reports if its description has a place for that.
    Duration lateBy = 1s;
    unsigned seed = 1;

    /// `chance` shared evenly among the faults of the line, which are all but the last two.
    static Faults mixed(double chance, unsigned seed);
};

constexpr double mostDefocus = 8;

enum class Light {
    Scene,
    Capped,
    Even, ///< Through the lens, which darkens the edges.
    Flat, ///< Without the lens.
};

/// With the usual ones, the noise at 0 dB stays under the 48 counts that the STC manual allows.
struct PixelPhysics {
    double systemGain = 0.38;    ///< Converter counts for each electron, at 0 dB.
    double darkNoise = 4 / 0.38; ///< Electrons.
    double fullWell = 1e6;       ///< Electrons. Usually the converter clips first.
};

/// What makes a white target look uneven, besides the lens's darker edges.
struct Flaws {
    double stripes = 0;     ///< The deviation of the columns' sensitivity, as a share.
    double darkStripes = 0; ///< The same of their dark level, in converter counts.
    double oddEven = 0;     ///< The share by which the odd columns are more sensitive.
    int dust = 0;           ///< Specks.
    unsigned unit = 0;      ///< It places them.

    auto operator<=>(const Flaws&) const = default;
};

/// What a bad cable or a wrong grabber setting does to the picture.
struct CableFaults {
    std::optional<int> stuckBit; ///< Of the output, on the first tap.
    bool stuckHigh = false;
    bool swappedTaps = false; ///< The first two.
};

/// Which way the simulated camera answers each question that its manual leaves open.
struct Options {
    enum class Start { Factory, FreeRun };
    enum class BaudReply { OldRate, NewRate, None };
    enum class FreeSlot { AllOnes, Origin, Corner };
    enum class ByteOrder {
        Big,
        Little,     ///< Its own registers, as its description says.
        Undeclared, ///< All its memory is little-endian, and its description says otherwise.
    };
    enum class NegativeWord { Complement16, Complement10, SignBit };
    enum class ChunkForm { Bare, WithImage };

    Start start = Start::Factory;
    std::optional<int> baud;
    int bank = 0;
    bool multiByteWrites = true;
    BaudReply baudReply = BaudReply::OldRate;
    bool unlockSurvivesBankSwitch = true;
    bool silentWhileBusy = false;
    bool ignoresDeviceCode = false;
    bool refusesReservedReads = false;

    FreeSlot freeSlot = FreeSlot::AllOnes;
    int factoryDefects = 0;
    bool defectSaveNeedsUnlock = true;
    bool defectSaveAcknowledgedLast = false;
    Duration defectSaveTime = 5s;
    int defectOrigin = 0;
    bool defectsFollowFlips = false;

    Colours bayerOrder = Colours::BayerRG;
    bool flipsShiftBayer = true;
    bool regionAfterFlip = false;
    bool zeroExposureOpensShutter = false;
    bool patternsRunDown = false;

    bool rs232 = false;
    bool echoWrites = false;
    bool sensorMissing = false;

    int tableShift = 2;        ///< Of the XIIMUS: a gain of 1 is 2 to the power of 14 less this.
    bool usesTable = true;     ///< Whether its flat-field table acts.
    bool lowByteFirst = false; ///< These two are for the ELiiXA's flat-field words.
    NegativeWord negativeWord = NegativeWord::Complement16;
    bool calibrates = true; ///< Otherwise its own flat-field calibration reports success, and changes nothing.

    bool setsKeepTables = true; ///< A user set holds the gamma table and the defects too.
    bool otherReplies = false;  ///< The second of the forms that sources give, as OK for 0.

    Duration saveTime = 100ms;       ///< Of a GenICam camera, which drops a load or a save that comes meanwhile.
    bool loadsReloadDefects = false; ///< Loading a user set brings back the defect list that was saved apart.
    bool refusesBlocks = false;      ///< It takes only one step of its gamma table at a time.

    bool isGige = false; ///< The GenICam camera has GigE Vision's registers in place of GenCP's. The rest are for it.
    ByteOrder byteOrder = ByteOrder::Big;
    ChunkForm chunkForm = ChunkForm::Bare;
    int packetSize = 1500; ///< At power-on.
    int firstBlockId = 1;
    std::optional<int> pathMtu;    ///< Of a switch on the way.
    std::optional<int> bottleneck; ///< The Mbit/s of a slower link on the way.
    double packetLoss = 0;
    bool sendsTestPackets = true;
    bool resends = true;
    bool obeysDelay = true;
    bool obeysForceIp = true;
    bool streamIsBlocked = false;
    bool isControlledElsewhere = false;

    bool adapterEcho = false;
    std::optional<int> poorAbove; ///< Above this baud rate, one reply in five is garbled.
    Duration adapterDelay{};      ///< What it has received stays good if the host changes the rate meanwhile.

    unsigned unit = 1;  ///< Decides the calibration, the serial number and the sensor's defects.
    int badPixels = 12; ///< Besides those that the factory has found.
    Light light = Light::Scene;
    std::optional<double> stripes; ///< In place of the model's own.
    double oddEven = 0;
    int dust = 2;
    double flicker = 0;        ///< The share by which the light swings.
    double defocus = 0;        ///< The deviation of the lens's blur, in pixels.
    bool matrixOnBayer = true; ///< Otherwise the colour matrix has no effect on raw pixels.
    PixelPhysics pixel;
    CableFaults cable;
    Faults faults;
};

/// One option as text, for a command line.
struct Switch {
    QString name;
    QString values;
    QString help;
    std::function<bool(Options&, const QString&)> apply; ///< False for a value that it does not take.
};

const std::vector<Switch>& switches();

} // namespace camtune::sim
