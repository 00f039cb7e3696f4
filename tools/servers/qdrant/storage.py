"""Collections and aliases in a folder. Each collection is one shard of the engine."""

import json
import shutil
from contextlib import contextmanager

import qdrant_edge as edge

from json_server import Refusal

from .to_engine import config_of, filter_of, index_of, only, point_of, query_of


@contextmanager
def refusing_bad_input():
    """The engine raises plain exceptions, which differ only in their words."""
    try:
        yield
    except Exception as error:
        if isinstance(error, ValueError) or any(word in str(error).lower() for word in ("dimension", "vector name")):
            raise Refusal(400, f"Wrong input: {error}") from error
        raise


class Storage:
    def __init__(self, folder):
        self.folder = folder
        self.catalogue = folder / "catalogue.json"
        saved = json.loads(self.catalogue.read_text()) if self.catalogue.exists() else {}
        self.aliases = saved.get("aliases", {})
        self.indexed = saved.get("indexed", {})
        self.shards = {name: edge.EdgeShard.load(str(folder / name)) for name in self.indexed}

    def save(self):
        draft = self.catalogue.with_suffix(".draft")
        draft.write_text(json.dumps({"aliases": self.aliases, "indexed": self.indexed}))
        draft.replace(self.catalogue)

    def shard(self, name):
        if name not in self.shards:
            raise Refusal(404, f"Not found: Collection `{name}` doesn't exist!")
        return self.shards[name]

    def exists(self, name):
        return {"exists": name in self.shards}

    def create(self, name, request):
        if name in self.shards or name in self.aliases:
            raise Refusal(409, f"Wrong input: Collection `{name}` already exists!")
        config = config_of(request)
        (self.folder / name).mkdir()
        self.shards[name] = edge.EdgeShard.create(str(self.folder / name), config)
        self.indexed[name] = []
        self.save()
        return True

    def drop(self, name):
        if name not in self.shards:
            return False
        self.shards.pop(name).close()
        del self.indexed[name]
        self.aliases = {alias: target for alias, target in self.aliases.items() if target != name}
        self.save()
        shutil.rmtree(self.folder / name)
        return True

    def list_aliases(self):
        return {"aliases": [{"alias_name": alias, "collection_name": name} for alias, name in self.aliases.items()]}

    def change_aliases(self, request):
        aliases = dict(self.aliases)
        for action in request.actions:
            only(action, "create_alias")
            self.shard(action.create_alias.collection_name)
            aliases[action.create_alias.alias_name] = action.create_alias.collection_name
        self.aliases = aliases
        self.save()
        return True

    def update(self, shard, operation):
        with refusing_bad_input():
            shard.update(operation)

    def create_index(self, name, request):
        operation = edge.UpdateOperation.create_field_index(request.field_name, index_of(request.field_schema))
        self.update(self.shard(name), operation)
        self.indexed[name] = sorted({*self.indexed[name], request.field_name})
        self.save()

    def upsert(self, name, request):
        only(request, "points")
        with refusing_bad_input():
            points = [point_of(point) for point in request.points]
        self.update(self.shard(name), edge.UpdateOperation.upsert_points(points))

    def delete(self, name, request):
        only(request, "filter")
        shard = self.shard(name)
        self.update(shard, edge.UpdateOperation.delete_points_by_filter(filter_of(request.filter, self.indexed[name])))

    def query(self, name, request):
        shard = self.shard(name)
        with refusing_bad_input():
            lists = [shard.query(query_of(search, self.indexed[name])) for search in request.searches]
        return [
            {"points": [{"id": str(h.id), "version": h.version, "score": h.score, "payload": h.payload} for h in hits]}
            for hits in lists
        ]

    def scroll(self, name, request):
        only(request, "filter", "limit", "with_payload", "with_vector")
        shard = self.shard(name)
        condition = filter_of(request.filter, self.indexed[name])
        page = edge.ScrollRequest(limit=request.limit, filter=condition, with_payload=request.with_payload)
        records, following = shard.scroll(page)
        return {
            "points": [{"id": str(record.id), "payload": record.payload} for record in records],
            "next_page_offset": following and str(following),
        }
