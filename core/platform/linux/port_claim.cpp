#include "core/platform/port_claim.h"

#include "core/platform/linux/device_access.h"
#include "core/platform/linux/exclusive_watch.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <algorithm>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <thread>
#include <unistd.h>

namespace camtune::platform {

namespace {

/// QSerialPort uses the first that it may write to.
const QStringList lockFolders{"/var/lock", "/etc/locks", "/var/spool/locks",  "/var/spool/uucp",
                              "/tmp",      "/var/tmp",   "/var/lock/lockdev", "/run/lock"};

/// A file "LCK..NAME" whose first line is a process id.
struct PortLockFile {
    explicit PortLockFile(const QFileInfo& own) : file(own) {
        QFile opened(file.filePath());
        const QByteArray text = file.isFile() && opened.open(QIODevice::ReadOnly) ? opened.read(4096) : QByteArray();
        owner = text.simplified().split(' ').first().toInt();
        ofQt = text.count('\n') >= 3;
    }

    bool ownerLives() const { return owner > 0 && (kill(owner, 0) == 0 || errno == EPERM); }

    /// The id of a process that was killed may have gone to another since. Qt also flocks its file, which tells.
    bool isHeld() const {
        QFile opened(file.filePath());
        return ofQt && opened.open(QIODevice::ReadOnly) ? flock(opened.handle(), LOCK_SH | LOCK_NB) != 0 : ownerLives();
    }

    QFileInfo file;
    pid_t owner = 0; ///< 0 if it cannot be read.
    bool ofQt = false;
};

/// Programs differ in whether they follow a link first, and in what they make of a path's folders.
std::vector<PortLockFile> lockFilesOf(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths)
        names << path.mid(path.startsWith("/dev/") ? 5 : 0).replace('/', '_') << path.section('/', -1);
    names.removeDuplicates();
    std::vector<PortLockFile> found;
    for (const QString& folder : lockFolders)
        for (const QString& name : names)
            if (const QFileInfo file(folder + "/LCK.." + name); file.exists())
                found.emplace_back(file);
    return found;
}

/// Root may open a port that is in exclusive mode, and so has to ask.
bool isExclusive(int descriptor) {
    int exclusive = 0;
    ioctl(descriptor, TIOCGEXCL, &exclusive);
    return exclusive != 0;
}

bool isPseudoTerminal(const QString& device) {
    return device.startsWith("/dev/pts/");
}

/// A holder that was killed leaves its lock file, which is then newer than the pseudo-terminal.
bool holderWasKilled(const QString& device, const std::vector<PortLockFile>& locks) {
    return isPseudoTerminal(device) && std::ranges::any_of(locks, [&](const PortLockFile& lock) {
               return lock.owner > 0 && lock.file.lastModified() >= QFileInfo(device).metadataChangeTime();
           });
}

/// It holds the port by flock(), which QSerialPort neither takes nor heeds. QSerialPort then adds a lock file and
/// exclusive mode.
class LockingClaim final : public PortClaim {
public:
    LockingClaim(const QString& path, const QFileInfo& given)
        : PortClaim(path, given.exists() ? given.canonicalFilePath() : path) {}
    LockingClaim(const LockingClaim&) = delete;
    LockingClaim& operator=(const LockingClaim&) = delete;

    ~LockingClaim() override {
        if (descriptor_ < 0)
            return;
        // A child that is being started shares the descriptor for a moment, so closing it would not be enough.
        flock(descriptor_, LOCK_UN);
        close(descriptor_);
    }

    Outcome<> hold(const QFileInfo& given) {
        // QSerialPort takes the lock file of any program but a Qt one for stale, and deletes it.
        const std::vector<PortLockFile> locks = lockFilesOf({device(), given.absoluteFilePath()});
        if (const auto held = std::ranges::find_if(locks, &PortLockFile::isHeld); held != locks.end())
            return tl::unexpected(inUse() + ' ' +
                                  System::tr("It is process %1, by the lock file %2.")
                                      .arg(QString::number(held->owner), held->file.filePath()));

        // The watch of a holder that has just been killed needs a moment to free the port.
        const bool killed = holderWasKilled(device(), locks);
        for (const QDeadlineTimer patience(killed ? 2000 : 0); !tryToHold();) {
            if (patience.hasExpired())
                return tl::unexpected(
                    !killed ? inUse()
                            : inUse() + ' ' +
                                  System::tr("If there is none, a program that was killed has left it locked. Then "
                                             "restart the program that provides the port."));
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        if (descriptor_ < 0)
            return {};
        if (isExclusive(descriptor_) && !killed)
            return tl::unexpected(inUse());
        if (isPseudoTerminal(device()))
            watch_ = ExclusiveWatch::start(descriptor_);
        return {};
    }

    QString explainFailure(const QSerialPort& port) const override {
        const QFileInfo file(device());
        if (file.isAbsolute() && !file.exists())
            return missing();
        // Qt reports a port in use, a missing permission and trouble with its lock file as the same error.
        if (const Outcome<> permitted = requireAccess(file, path()); !permitted)
            return permitted.error();
        return port.error() == QSerialPort::PermissionError ? explainRefusal() : PortClaim::explainFailure(port);
    }

private:
    /// False if another program has the port. A port that cannot be opened for another reason counts as free.
    bool tryToHold() {
        if (descriptor_ < 0)
            descriptor_ = open(QFile::encodeName(device()).data(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (descriptor_ < 0)
            return errno != EBUSY;
        return flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    }

    QString explainRefusal() const {
        if (descriptor_ < 0)
            return System::tr(
                       "The system forbids the use of %1. If CamTune runs in a container or sandbox, pass the port in.")
                .arg(path());
        const std::vector<PortLockFile> locks = lockFilesOf({device()});
        if (std::ranges::any_of(locks, &PortLockFile::isHeld))
            return inUse();
        if (!locks.empty())
            return System::tr(
                       "The lock file %1 is in the way, and CamTune cannot replace it. If no program has %2 open, "
                       "delete that file, with sudo if it is another user's.")
                .arg(locks.front().file.filePath(), path());
        const auto folder =
            std::ranges::find_if(lockFolders, [](const QString& own) { return QFileInfo(own).isWritable(); });
        return System::tr(
                   "The lock file for %1 cannot be written in %2. Check that the folder is writable and has room.")
            .arg(path(), folder == lockFolders.end() ? lockFolders.front() : *folder);
    }

    int descriptor_ = -1;
    std::unique_ptr<ExclusiveWatch> watch_;
};

} // namespace

Outcome<std::unique_ptr<PortClaim>> PortClaim::take(const QString& path) {
    const QFileInfo given(QFileInfo::exists(path) || path.startsWith('/') ? path : "/dev/" + path);
    auto claim = std::make_unique<LockingClaim>(path, given);
    if (const Outcome<> held = given.exists() ? claim->hold(given) : Outcome<>(); !held)
        return tl::unexpected(held.error());
    return claim;
}

} // namespace camtune::platform
