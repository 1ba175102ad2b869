select
  id as "collectionId",
  json_build_object() as "termIds",
  false as "isSearchRare",
  (
    select
      coalesce(
        json_agg(
          json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
          order by
            position,
            id
        ),
        '[]'
      )
    from
      custom_field
    where
      collection_id = collection.id
      and custom_field.deleted_at is null
  ) as "customFields"
from
  collection
where
  slug = $1
  and deleted_at is null;

select
  json_build_array("key0"::text, "key1"::text) as position
from
  (
    select
      *
    from
      (
        (
          select
            item.year as "key0",
            item.id as "key1"
          from
            item_brief as item
            left join item_image as cover on cover.item_id = item.id
            and cover.position = 0
          where
            (
              (item.collection_id = $1)
              and item.year = $2
              and item.id > $3
            )
          order by
            "key0",
            "key1"
          limit
            $4
        )
        union all
        (
          with
            head as (
              select
                item.year as "key0",
                item.id as "key1"
              from
                item_brief as item
                left join item_image as cover on cover.item_id = item.id
                and cover.position = 0
              where
                (
                  (item.collection_id = $5)
                  and item.year < $6
                )
              order by
                "key0" desc
              limit
                $7
            )
          select
            *
          from
            head
          where
            "key0" > (
              select
                min("key0")
              from
                head
            )
          union all
          (
            select
              item.year as "key0",
              item.id as "key1"
            from
              item_brief as item
              left join item_image as cover on cover.item_id = item.id
              and cover.position = 0
            where
              (
                (item.collection_id = $8)
                and item.year = (
                  select
                    min("key0")
                  from
                    head
                )
              )
            order by
              "key1"
            limit
              $9
          )
        )
        union all
        (
          select
            item.year as "key0",
            item.id as "key1"
          from
            item_brief as item
            left join item_image as cover on cover.item_id = item.id
            and cover.position = 0
          where
            (
              (item.collection_id = $10)
              and item.year is null
            )
          order by
            "key0",
            "key1"
          limit
            $11
        )
      ) as candidate
    order by
      "key0" desc nulls last,
      "key1"
    offset
      $12
    limit
      $13
  ) as page
order by
  "key0" desc nulls last,
  "key1";

select
  "i0"."id",
  "i0"."name",
  "i0"."summary",
  "i0"."year",
  (
    select
      name
    from
      country
    where
      id = i0.country_id
  ) as "country_name",
  "i0"."price_amount",
  "i0"."price_currency",
  (
    select
      json_build_object(
        'rotation',
        rotation,
        'image',
        json_build_object('hash', hash, 'width', width, 'height', height)
      )
    from
      item_image
      join image on image.id = image_id
    where
      item_id = i0.id
      and position = 0
  ) as "cover"
from
  "item" as "i0"
where
  "i0"."id" = any ('{2}');
