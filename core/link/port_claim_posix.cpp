#include "core/link/port_claim.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/timing.h"

#ifdef Q_OS_UNIX
#include <QDateTime>
#include <QFileInfo>
#include <algorithm>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <thread>
#include <unistd.h>
#endif

namespace camtune {

QString PortClaim::inUse() const {
    return Text::tr("The port %1 is in use. Close the other program that has it open.").arg(path_);
}

#ifdef Q_OS_UNIX

namespace {

/// QSerialPort uses the first that it may write to.
const QStringList lockFolders{"/var/lock", "/etc/locks", "/var/spool/locks",  "/var/spool/uucp",
                              "/tmp",      "/var/tmp",   "/var/lock/lockdev", "/run/lock"};

/// A file "LCK..NAME" whose first line is a process id.
struct PortLockFile {
    explicit PortLockFile(const QFileInfo& own) : file(own) {
        const QByteArray text = readFile(file.filePath(), 4096).value_or(QByteArray());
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
bool isExclusive([[maybe_unused]] int descriptor) {
    int exclusive = 0;
#ifdef TIOCGEXCL
    ioctl(descriptor, TIOCGEXCL, &exclusive);
#endif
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

} // namespace

Result<std::unique_ptr<PortClaim>> PortClaim::take(const QString& path) {
    std::unique_ptr<PortClaim> claim(new PortClaim(path));
    const QFileInfo given(QFileInfo::exists(path) || path.startsWith('/') ? path : "/dev/" + path);
    if (!given.exists())
        return claim;
    claim->device_ = given.canonicalFilePath();

    // QSerialPort takes the lock file of any program but a Qt one for stale, and deletes it.
    const std::vector<PortLockFile> locks = lockFilesOf({claim->device_, given.absoluteFilePath()});
    if (const auto held = std::ranges::find_if(locks, &PortLockFile::isHeld); held != locks.end())
        return fail(ErrorKind::Link, claim->inUse() + ' ' +
                                         Text::tr("It is process %1, by the lock file %2.")
                                             .arg(QString::number(held->owner), held->file.filePath()));

    // The watch of a holder that has just been killed needs a moment to free the port.
    const bool killed = holderWasKilled(claim->device_, locks);
    const TimePoint giveUpAt = Clock::now() + (killed ? 2s : 0s);
    while (!claim->tryToHold()) {
        if (Clock::now() >= giveUpAt)
            return fail(ErrorKind::Link,
                        !killed ? claim->inUse()
                                : claim->inUse() + ' ' +
                                      Text::tr("If there is none, a program that was killed has left it locked. Then "
                                               "restart the program that provides the port."));
        std::this_thread::sleep_for(10ms);
    }
    if (claim->descriptor_ < 0)
        return claim;
    if (isExclusive(claim->descriptor_) && !killed)
        return fail(ErrorKind::Link, claim->inUse());
    if (isPseudoTerminal(claim->device_))
        claim->watch_ = ExclusiveWatch::start(claim->descriptor_);
    return claim;
}

bool PortClaim::tryToHold() {
    if (descriptor_ < 0)
        descriptor_ = open(QFile::encodeName(device_).data(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor_ < 0)
        return errno != EBUSY;
    return flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

PortClaim::~PortClaim() {
    if (descriptor_ < 0)
        return;
    // A child that is being started shares the descriptor for a moment, so closing it would not be enough.
    flock(descriptor_, LOCK_UN);
    close(descriptor_);
}

QString PortClaim::explainRefusal() const {
    if (descriptor_ < 0)
        return Text::tr(
                   "The system forbids the use of %1. If CamTune runs in a container or sandbox, pass the port in.")
            .arg(path_);
    const std::vector<PortLockFile> locks = lockFilesOf({device_});
    if (std::ranges::any_of(locks, &PortLockFile::isHeld))
        return inUse();
    if (!locks.empty())
        return Text::tr("The lock file %1 is in the way, and CamTune cannot replace it. If no program has %2 open, "
                        "delete that file, with sudo if it is another user's.")
            .arg(locks.front().file.filePath(), path_);
    const auto folder =
        std::ranges::find_if(lockFolders, [](const QString& own) { return QFileInfo(own).isWritable(); });
    return Text::tr("The lock file for %1 cannot be written in %2. Check that the folder is writable and has room.")
        .arg(path_, folder == lockFolders.end() ? lockFolders.front() : *folder);
}

#else

// Elsewhere the system itself gives a port to one program at a time.
Result<std::unique_ptr<PortClaim>> PortClaim::take(const QString& path) {
    return std::unique_ptr<PortClaim>(new PortClaim(path));
}

PortClaim::~PortClaim() = default;

QString PortClaim::explainRefusal() const {
    return inUse();
}

#endif

} // namespace camtune
