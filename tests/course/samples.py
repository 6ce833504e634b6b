import io
import zipfile

RIGHT = "answers:\n  p1: {gcd: 1, bezout: [-62, 49]}\n"  # 4 of 7
HALF = "answers:\n  p1: {gcd: 1, bezout: [1, 1]}\n"  # 2 of 7


def zipped(members):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, content in members.items():
            bundle.writestr(name, content)
    return archive.getvalue()
