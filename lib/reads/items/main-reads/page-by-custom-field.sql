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
            (
              case
                when (item.custom ->> $1::text) ~ $2 then left((item.custom ->> $3::text), 16383)::numeric
              end
            ) as "key0",
            item.id as "key1"
          from
            (
              select
                item.*,
                left(item.name, 600) collate natural_order as name_key,
                left(country.name, 600) collate natural_order as country_key,
                country.code as country_code
              from
                item
                left join country on country.id = item.country_id
              where
                item.deleted_at is null
            ) as item
            left join item_image as cover on cover.item_id = item.id
            and cover.position = 0
          where
            ((item.collection_id = $4))
          order by
            "key0",
            "key1"
          limit
            $5
        )
      ) as candidate
    order by
      "key0",
      "key1"
    offset
      $6
    limit
      $7
  ) as page
order by
  "key0",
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
  "i0"."id" = any ('{1,2}');
